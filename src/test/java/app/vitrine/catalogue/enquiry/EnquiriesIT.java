package app.vitrine.catalogue.enquiry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import app.vitrine.support.Browser;
import app.vitrine.support.CollectionTest;
import app.vitrine.support.ScriptedSmtp;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EnquiriesIT extends CollectionTest {
    private String item;

    @BeforeEach
    void openForEnquiries() {
        item = list + "/" + addItem("Fender", "Mustang");
        assertThat(anonymous().get(item + "/enquire").status()).isEqualTo(404);
        admin.open(design + "/selling").tick("Visitors can ask", true).press("Save");
        sql.update("delete from enquiry");
    }

    @AfterEach
    void restoreTheSettings() {
        sql.update("update inbox set contact_page = 0, recipient = '', kept_days = 365");
        sql.update("update safeguards set captcha = 0");
    }

    private static Browser filled(Browser visitor, String message) {
        return visitor.fill("Name", "Ann <b>Ames</b>")
                .fill("Email", "ann@example.org")
                .fill("Message", message);
    }

    private Browser form() {
        return filled(anonymous().open(item + "/enquire"), "Is it loud?");
    }

    private void tickAndPress(String button) {
        admin.tick("Select Ann", true).press(button);
    }

    @Test
    void anEnquiryIsStoredCountedAnsweredAndDeleted() {
        Browser visitor = anonymous().open(item);
        assertThat(visitor.cookies()).isEmpty();
        assertThat(filled(visitor.follow("Ask about this"), "<script>Is it loud?")
                        .press("Send")
                        .notice())
                .startsWith("Thank you");

        assertThat(admin.open("/admin/enquiries").texts(".side .badge, .enquiry .about, .enquiry strong, .said"))
                .containsExactly("1", "Fender Mustang", "Ann <b>Ames</b>", "<script>Is it loud?");
        assertThat(admin.link("Reply")).isEqualTo("mailto:ann@example.org?subject=Re%3A%20Fender%20Mustang");
        tickAndPress("Mark as answered");
        assertThat(admin.texts(".side .badge, .enquiry")).isEmpty();
        admin.follow("Answered");
        tickAndPress("Delete");
        assertThat(sql.number("select count(*) from enquiry")).isZero();
    }

    @Test
    void itIsMailedToTheOwnerWithReplyToAndNeverToTheVisitor() throws Exception {
        try (ScriptedSmtp server = new ScriptedSmtp()) {
            server.configure(admin);
            admin.open("/admin/settings/enquiries")
                    .fill("Mail enquiries to", "desk@example.org")
                    .press("Save");
            form().fill("Phone", "+44 20 7946 0000")
                    .fill("Message", "Hi\n.\nBcc: x@example.org")
                    .press("Send");

            String[] mail = server.next().split("\n\n", 2);
            assertThat(mail[0])
                    .contains("Reply-To: ann@example.org\n", "An enquiry about Fender Mustang")
                    .doesNotContain("Bcc", "Ames");
            assertThat(mail[1]).contains("Ann <b>Ames</b>", "\nPhone: +44 20 7946 0000\n", "Bcc: x@example.org");
            await().until(() -> sql.number("select count(*) from outgoing_mail") == 0);
            assertThat(server.recipients()).containsExactly("desk@example.org");
        } finally {
            admin.open("/admin/settings/mail").fill("SMTP server", "").press("Save");
        }
    }

    @Test
    void whenThereIsNobodyToMailThemToTheAdminPagesWarn() throws Exception {
        List<String> pages =
                List.of("/admin", "/admin/enquiries", "/admin/settings/enquiries", "/admin/settings/installation");
        Predicate<String> warns = page -> admin.open(page).text().contains("mailed to nobody");
        try (ScriptedSmtp server = new ScriptedSmtp()) {
            server.configure(admin);
            assertThat(pages).noneMatch(warns);
            sql.update("update account set email = null where role = 'ADMIN'");
            assertThat(pages).allMatch(warns);

            admin.open("/admin/settings/enquiries")
                    .fill("Mail enquiries to", "desk@example.org")
                    .press("Save");
            assertThat(pages).noneMatch(warns);
        } finally {
            sql.update("update account set email = email_key where email is null");
            admin.open("/admin/settings/mail").fill("SMTP server", "").press("Save");
        }
    }

    @Test
    void aPhoneNumberIsCheckedAndShownToEditors() {
        assertThat(form().fill("Phone", "call me").press("Send").problem("Phone"))
                .contains("phone number");
        assertThat(form().fill("Phone", "1".repeat(41)).press("Send").problem("Phone"))
                .contains("40");
        form().fill("Phone", "(020) 7946 0000 ext. 2").press("Send");

        assertThat(admin.open("/admin/enquiries").texts(".enquiry bdi")).contains("(020) 7946 0000 ext. 2");
    }

    @Test
    void anAddressThatIsNotOnePlainAddressIsRefusedAndTheTextStays() {
        for (String email : List.of(
                "",
                "ann",
                "a@example.org, b@example.org",
                "Ann <a@example.org>",
                "g:a@example.org;",
                "a@example.org Bcc: b@example.org",
                "ann@home")) {
            Browser visitor = form().fill("Email", email).press("Send");
            assertThat(visitor.problem("Email")).as(email).isNotEmpty();
            assertThat(visitor.value("Message")).isEqualTo("Is it loud?");
        }
        assertThat(form().fill("Message", "x".repeat(5001)).press("Send").problem("Message"))
                .contains("5,000");
        assertThat(sql.number("select count(*) from enquiry")).isZero();
    }

    @Test
    void spamMeetsTheHiddenFieldTheRateLimitAndTheProofOfWork() {
        assertThat(form().tamper("website", "x").press("Send").status()).isEqualTo(403);
        Browser visitor = anonymous();
        for (int sent = 0; sent <= 10; sent++) {
            filled(visitor.open(item + "/enquire"), "No. " + sent).press("Send");
        }
        assertThat(visitor.status()).isEqualTo(429);
        assertThat(visitor.value("Message")).isEqualTo("No. 10");

        sql.update("update safeguards set captcha = 1");
        assertThat(form().press("Send").alert()).contains("puzzle");
        assertThat(sql.number("select count(*) from enquiry")).isEqualTo(10);
    }

    @Test
    void nobodyAsksAboutWhatTheyCannotSee() {
        admin.open("/admin" + item).tick("Published", false).press("Save");

        assertThat(anonymous().get(item + "/enquire").status()).isEqualTo(404);
    }

    @Test
    void theContactPageIsTurnedOnAndOldEnquiriesAreDeleted() {
        assertThat(anonymous().get("/contact").status()).isEqualTo(404);
        form().press("Send");
        sql.update(
                "update enquiry set received_at = received_at - ?",
                Duration.ofDays(31).toMillis());
        admin.open("/admin/settings/enquiries")
                .tick("The site has a contact page", true)
                .fill("Delete enquiries", "0")
                .press("Save");
        filled(anonymous().open("/").follow("Contact"), "When are you open?").press("Send");
        assertThat(sql.number("select count(*) from enquiry")).isEqualTo(2);

        admin.fill("Delete enquiries", "30").press("Save");
        assertThat(admin.open("/admin/enquiries").texts(".said")).containsExactly("When are you open?");
    }
}
