package app.vitrine.site.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import app.vitrine.account.Role;
import app.vitrine.support.Browser;
import app.vitrine.support.MailPageTest;
import org.junit.jupiter.api.Test;

/** Queued mail, against a server that misbehaves. */
class OutboxIT extends MailPageTest {

    private Browser invite(String address) {
        return admin.open("/admin/users/invite").fill("Email", address).press("Make an invitation");
    }

    private void awaitAnEmptyQueue() {
        await().until(() -> sql.number("select count(*) from outgoing_mail") == 0);
    }

    @Test
    void anInternationalDomainIsEncodedAndSuchALocalPartIsRefused() throws Exception {
        invite("anna@bücher.example");
        assertThat(server.next()).startsWith("anna@xn--bcher-kva.example\n");

        assertThat(invite("michał@example.org").problem("Email")).contains("cannot be sent");
        assertThat(admin.open("/admin/settings/mail")
                        .fill("Send to", "michał@example.org")
                        .press("Send a test mail")
                        .alert())
                .contains("cannot be sent");
        assertThat(admin.fill("Sender address", "michał@example.org")
                        .press("Save")
                        .problem("Sender address"))
                .contains("cannot be sent");
        assertThat(server.recipients()).hasSize(1);
    }

    @Test
    void aStoredAddressThatCannotBeReachedGetsNothing() {
        String name = newUser(Role.MEMBER);
        sql.update("update account set email = ?1, email_key = ?1 where username = ?2", name + "ł@example.org", name);

        anonymous().open("/forgot").fill("Email", name + "ł@example.org").press("Send link");

        await().until(() ->
                sql.number("select count(*) from audit_entry where act = 'MAIL_FAILED' and subject like ?", name + "%")
                        == 1);
        assertThat(server.recipients()).isEmpty();
    }

    @Test
    void aRefusalIsShownInTheServersWordsAndNotRetried() {
        assertThat(admin.fill("Send to", "refused@example.org")
                        .press("Send a test mail")
                        .alert())
                .endsWith("554 5.7.1 Relay access denied");

        invite("refused2@example.org");
        awaitAnEmptyQueue();

        assertThat(server.recipients()).containsExactly("refused@example.org", "refused2@example.org");
        assertThat(admin.open("/admin/settings/mail").text())
                .contains("refused2@example.org: 554 5.7.1 Relay access denied");
    }

    @Test
    void aSlowMailHoldsUpNoOtherAndADroppedQuitCausesNoCopy() throws Exception {
        assertThat(invite("slow@example.org").notice()).contains("has not gone out yet");
        assertThat(server.next()).startsWith("slow@");
        invite("quick@example.org");
        assertThat(server.next()).startsWith("quick@");

        server.release();
        awaitAnEmptyQueue();

        assertThat(server.recipients()).containsExactly("slow@example.org", "quick@example.org");
    }

    @Test
    void installationWarnsOfAFailureUntilTheServerTakesAMail() {
        sql.update("delete from audit_entry where act = 'MAIL_FAILED'");
        sendTest("unknown@example.org");
        assertThat(mailFinding())
                .contains("unknown@example.org", "550 5.1.1 No such user")
                .doesNotContain("Fine");
        assertThat(admin.open("/admin").texts(".caution")).anyMatch(text -> text.contains("550 5.1.1"));

        sendTest("ada@example.org");
        sendTest("no address");
        assertThat(mailFinding()).contains("Fine");

        invite("unknown2@example.org");
        assertThat(mailFinding()).contains("unknown2@example.org", "550");
        invite("ada@example.org");
        assertThat(mailFinding()).contains("Some mails could not be sent").doesNotContain("Fine");
    }

    private void sendTest(String address) {
        admin.open("/admin/settings/mail").fill("Send to", address).press("Send a test mail");
    }

    private String mailFinding() {
        return admin.open("/admin/settings/installation").texts(".findings li").stream()
                .filter(text -> text.startsWith("Mail"))
                .findFirst()
                .orElseThrow();
    }
}
