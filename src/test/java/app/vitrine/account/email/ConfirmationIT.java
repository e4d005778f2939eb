package app.vitrine.account.email;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import app.vitrine.account.Role;
import app.vitrine.account.login.LoginIT;
import app.vitrine.support.Browser;
import app.vitrine.support.MailPageTest;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Confirmation links, and what pages say about the mails that carry links. */
class ConfirmationIT extends MailPageTest {
    private final String name = unique("new");

    private Browser register(String email) {
        return LoginIT.register(anonymous(), name, email, PASSWORD);
    }

    private String nextLink(String recipient) throws InterruptedException {
        String mail = server.next();
        assertThat(mail).startsWith(recipient + "\n");
        return mail.replaceAll("(?s).*/club(/\\S+).*", "$1");
    }

    private Browser correct(String username, String password, String email) {
        return anonymous()
                .open("/login")
                .follow("Registered with the wrong email?")
                .fill("Username", username)
                .fill("Password", password)
                .fill("Email", email)
                .press("Send link");
    }

    @Test
    void loggingInUnconfirmedLeavesEarlierLinksValidUntilOneIsUsed() throws Exception {
        String email = name + "@example.org";
        Browser newcomer = register(email);
        assertThat(newcomer.notice()).startsWith("A link was mailed to " + email);
        String first = nextLink(email);
        assertThat(newcomer.logIn(name, PASSWORD).alert()).contains("A link was mailed to " + email);
        String second = nextLink(email);

        assertThat(newcomer.open(second).status()).isEqualTo(200);
        assertThat(newcomer.open(first).press("Confirm").notice()).endsWith("is confirmed.");
        assertThat(newcomer.open(second).status()).isEqualTo(404);
    }

    @Test
    void noPageSaysThatARefusedMailWasSent() {
        String email = "unknown" + name + "@example.org";
        Browser newcomer = register(email);
        List<String> said = List.of(
                newcomer.notice(),
                newcomer.logIn(name, PASSWORD).alert(),
                loggedIn(Role.MEMBER)
                        .open("/account/email")
                        .fill("Email", email + ".uk")
                        .fill("Current password", PASSWORD)
                        .press("Change email")
                        .notice(),
                admin.open("/admin/users/invite")
                        .fill("Email", email)
                        .press("Make an invitation")
                        .notice());

        assertThat(said)
                .allSatisfy(text -> assertThat(text)
                        .contains("could not be mailed to " + email)
                        .doesNotContain("was mailed", "No such user"));
    }

    @Test
    void aMailThatWaitsForARetryIsNotCalledSent() throws Exception {
        String email = "busy" + name + "@example.org";
        assertThat(register(email).notice()).contains("has not gone out yet");
        server.release();
        assertThat(nextLink(email)).startsWith("/confirm");
    }

    @Test
    void aResetPromisesNoMailAndAnswersAlikeWhenSendingFails() {
        String email = "unknown" + name + "@example.org";
        register(email);

        assertThat(Stream.of(email, "nobody@example.org")
                        .map(typed -> anonymous()
                                .open("/forgot")
                                .fill("Email", typed)
                                .press("Send link")
                                .notice())
                        .distinct())
                .singleElement()
                .asString()
                .contains("will try", "If none arrives");
        await().until(() -> server.recipients().size() == 2);
    }

    @Test
    void aMistypedAddressIsCorrectedEvenAfterItsLinksRanOutAndThoseStopWorking() throws Exception {
        String wrong = name + "@exmaple.org";
        String right = name + "@example.org";
        Browser newcomer = register(wrong);
        String strangers = nextLink(wrong);
        anonymous().open("/forgot").fill("Email", wrong).press("Send link");
        String strangersReset = nextLink(wrong);
        newcomer.logIn(name, PASSWORD);
        nextLink(wrong);
        assertThat(newcomer.logIn(name, PASSWORD).alert()).contains("No new link was mailed");

        assertThat(correct(name, PASSWORD, right).notice()).startsWith("A link was mailed to " + right);
        assertThat(List.of(strangers, strangersReset))
                .allSatisfy(link -> assertThat(anonymous().open(link).status()).isEqualTo(404));
        assertThat(newcomer.logIn(name, PASSWORD).isLoggedIn()).isFalse();
        newcomer.open(nextLink(right)).press("Confirm");
        assertThat(newcomer.logIn(right, PASSWORD).isLoggedIn()).isTrue();
        assertThat(server.recipients()).containsExactly(wrong, wrong, wrong, right);
    }

    @Test
    void aCorrectionNeedsThePasswordAFreeAddressAndAnUnconfirmedAccount() {
        String member = newUser(Role.MEMBER);
        register(name + "@example.org");

        assertThat(correct(name, "wrong", "a" + name + "@example.org").alert()).contains("password is wrong");
        assertThat(correct(name, PASSWORD, "nonsense").problem("Email")).contains("not a valid");
        assertThat(correct(name, PASSWORD, member + "@example.org").problem("Email"))
                .contains("already uses");
        assertThat(correct(member, PASSWORD, "b" + name + "@example.org").alert())
                .contains("not waiting");
        assertThat(server.recipients()).hasSize(1);
        assertThat(IntStream.range(0, 4)
                        .map(n -> correct(name, PASSWORD, n + name + "@example.org")
                                .status()))
                .containsExactly(200, 200, 200, 429);
    }
}
