package app.vitrine.blog.comment;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.Browser;
import app.vitrine.support.PageTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommentsIT extends PageTest {
    private Browser author;
    private String form;
    private String post;

    @BeforeEach
    void publishAPost() {
        author = loggedIn(Role.AUTHOR);
        form = publish(author, unique("Post"), "Text");
        post = author.path();
    }

    private Browser comment(Browser browser, String text) {
        return browser.open(post).fill("Comment", text).press("Post comment");
    }

    private List<String> shown() {
        return anonymous().open(post).texts(".said");
    }

    @Test
    void aMembersFirstCommentWaitsAndTheNextDoesNot() {
        String name = newUser(Role.MEMBER);
        Browser member = comment(loggedIn(name), "<b>First</b> #{1+1}");
        assertThat(member.texts(".comment .badge")).containsExactly("Waiting for approval");
        assertThat(shown()).isEmpty();

        loggedIn(Role.EDITOR)
                .open("/admin")
                .follow("Moderate")
                .tick("Select the comment by " + name, true)
                .press("Approve");
        comment(member, "Second");

        assertThat(shown()).containsExactly("<b>First</b> #{1+1}", "Second");
    }

    @Test
    void repliesGoOneLevelDeepAndOutliveWhatTheyAnswer() {
        comment(comment(author, "One"), "Two")
                .follow("Reply")
                .fill("Reply to", "Answer")
                .press("Post comment");
        long answer = sql.number("select max(id) from comment");
        author.open(post + "?reply=" + answer).fill("Reply to", "Again").press("Post comment");

        assertThat(shown()).containsExactly("One", "Answer", "Again", "Two");
        assertThat(author.texts(".reply .said")).containsExactly("Answer", "Again");
        assertThat(loggedIn(Role.AUTHOR).open(author.link("Delete")).status()).isEqualTo(404);
        author.follow("Delete").press("Delete");
        assertThat(shown()).containsExactly("Two", "Answer", "Again");
    }

    @Test
    void eitherSwitchClosesThemAndWhatWasTypedIsKept() {
        Browser member = loggedIn(Role.AUTHOR).open(post).fill("Comment", "Late");
        author.open(form).tick("Allow comments", false).press("Save");

        assertThat(member.press("Post comment").alert()).isEqualTo("Comments are closed here.");
        assertThat(member.value("Comment")).isEqualTo("Late");

        author.open(form).tick("Allow comments", true).press("Save");
        Browser admin = loggedIn(Role.ADMIN)
                .open("/admin/settings")
                .tick("Allow comments", false)
                .press("Save");
        try {
            assertThat(member.press("Post comment").alert()).isEqualTo("Comments are closed here.");
        } finally {
            admin.tick("Allow comments", true).press("Save");
        }
        assertThat(shown()).isEmpty();
    }

    @Test
    void visitorsMustLogInAndACommentHasALimit() {
        assertThat(anonymous().open(post).link("Log in to comment")).startsWith("/login?next=");
        assertThat(comment(author, " ").problem("Comment")).isEqualTo("Write something first.");
        assertThat(comment(author, "x".repeat(5001)).problem("Comment")).contains("5,000");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aReplySentAfterTheLoginHasEndedWaitsForTheNextLogin(boolean cookiesGone) {
        String name = newUser(Role.AUTHOR);
        comment(comment(author, "One"), "Two");
        Browser late = loggedIn(name).open(post).follow("Reply").fill("Reply to", "Kept");
        if (cookiesGone) {
            late.dropCookies();
        } else {
            anonymous().withCookie(late.loginCookie()).open("/account").press("Log out");
        }

        String login = late.press("Post comment").path();
        assertThat(login).startsWith("/login");
        late.open(post)
                .open(login)
                .fill("Username", name)
                .fill("Password", PASSWORD)
                .press("Log in");

        assertThat(late.value("Reply to")).isEqualTo("Kept");
        assertThat(shown()).containsExactly("One", "Two");
        late.press("Post comment");
        assertThat(shown()).containsExactly("One", "Kept", "Two");
    }
}
