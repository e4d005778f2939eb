package app.vitrine.account.signup;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.platform.config.Tokens;
import app.vitrine.support.Browser;
import app.vitrine.support.PageTest;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class InvitationsIT extends PageTest {
    private static final String PAGE = "/admin/users/invite";

    @BeforeEach
    void startWithoutInvitations() {
        sql.update("delete from one_time_link where purpose = 'INVITATION'");
    }

    private static String invite(Browser admin, String role) {
        return admin.open(PAGE)
                .choose("Role", role)
                .press("Make an invitation")
                .notice()
                .replaceAll(".*/club", "");
    }

    private boolean works(String link) {
        return anonymous().open(link).status() == 200;
    }

    @Test
    void anyAdminSeesTheOpenOnesAndWithdrawsOne() {
        String sender = newUser(Role.ADMIN);
        Browser inviting = loggedIn(sender);
        invite(inviting, "Member");
        sql.update("update one_time_link set expires_at = 1 where purpose = 'INVITATION'");
        assertThat(inviting.open(PAGE).texts("tbody tr")).isEmpty();
        String older = invite(inviting, "Author");
        String newer = invite(inviting, "Editor");

        Browser admin = loggedIn(Role.ADMIN).open(PAGE);
        assertThat(admin.texts("tbody th")).containsExactly("Editor", "Author");
        assertThat(admin.texts("tbody tr")).allMatch(row -> row.contains(sender));
        assertThat(admin.press("Withdraw").notice()).contains("was withdrawn");

        assertThat(admin.texts("tbody th")).containsExactly("Author");
        assertThat(works(newer)).isFalse();
        assertThat(works(older)).isTrue();
    }

    @Test
    void oneThatWasUsedMeanwhileIsNotCalledWithdrawn() {
        Browser admin = loggedIn(Role.ADMIN);
        String name = unique("new");
        anonymous()
                .open(invite(admin, "Member"))
                .fill("Username", name)
                .fill("Email", name + "@example.org")
                .fill("Password", PASSWORD)
                .fill("Confirm password", PASSWORD)
                .press("Register");

        assertThat(admin.press("Withdraw").alert()).contains("has just been used");
    }

    @Test
    void theyEndForGoodWhenTheirSenderIsRemovedDisabledOrDemoted() {
        Browser admin = loggedIn(Role.ADMIN);
        String own = invite(admin, "Member");
        List<Consumer<Browser>> dismissals = List.of(
                user -> user.follow("Remove user").press("Remove user"),
                user -> user.tick("Disabled", true).press("Save"),
                user -> user.choose("Role", "Editor").press("Save"));

        for (Consumer<Browser> dismissal : dismissals) {
            String sender = newUser(Role.ADMIN);
            String link = invite(loggedIn(sender), "Admin");
            assertThat(works(link)).isTrue();
            dismissal.accept(admin.open("/admin/users/" + accountId(sender)));
            sql.update("update account set role = 'ADMIN', disabled = 0 where username = ?", sender);
            assertThat(works(link)).isFalse();
        }
        assertThat(works(own)).isTrue();
    }

    @Test
    void theyOutlastTheSendersNewPassword() {
        Browser admin = loggedIn(Role.ADMIN);
        String link = invite(admin, "Member");
        admin.open("/account")
                .fill("Current password", PASSWORD)
                .fill("New password", "lantern gravel fjord")
                .fill("Confirm password", "lantern gravel fjord")
                .press("Change password");

        assertThat(admin.notice()).contains("changed");
        assertThat(works(link)).isTrue();
    }

    @Test
    void oneFromAnEarlierReleaseHasNoSenderAndStillWorks() {
        String token = Tokens.random();
        sql.update(
                "insert into one_time_link (token_hash, purpose, detail, expires_at)"
                        + " values (?, 'INVITATION', 'EDITOR', ?)",
                Tokens.hash(token),
                System.currentTimeMillis() + 3_600_000);

        assertThat(anonymous().open("/register?invitation=" + token).text()).contains("Editor");
        loggedIn(Role.ADMIN).open(PAGE).press("Withdraw");
        assertThat(works("/register?invitation=" + token)).isFalse();
    }
}
