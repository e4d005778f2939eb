package app.vitrine.account;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.login.LoginIT;
import app.vitrine.support.Browser;
import app.vitrine.support.PageTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PublicNamesIT extends PageTest {
    private final String surname = unique("L");
    private String author;

    @BeforeEach
    void nameAnAuthor() {
        author = newUser(Role.AUTHOR);
        assertThat(rename(loggedIn(author), "Zoé " + surname)).isEmpty();
    }

    /** Gives the complaint, if any. */
    private static String rename(Browser person, String name) {
        return person.open("/account").fill("Public name", name).press("Save").problem("Public name");
    }

    @Test
    void nobodyElseCanTakeAPublicNameOrAUsernameInAnySpelling() {
        String name = newUser(Role.MEMBER);
        Browser member = loggedIn(name);

        assertThat(List.of("Zoé " + surname, "ZOE" + surname + ".", author.replace("author", "Äuthor ")))
                .allSatisfy(taken -> assertThat(rename(member, taken)).contains("already taken"));
        assertThat(member.open("/account").value("Public name")).isEmpty();
        assertThat(rename(member, name.replace("member", "Member "))).isEmpty();
    }

    @Test
    void aNewUsernameCannotPassForAPublicName() {
        assertThat(LoginIT.register(anonymous(), "Zoe" + surname, surname + "@example.org", PASSWORD)
                        .problem("Username"))
                .contains("already taken");
    }

    @Test
    void accountsThatShareANameAlreadyCanKeepRespellOrDropIt() {
        String name = newUser(Role.MEMBER);
        sql.update("update account set display_name = ? where username = ?", "Zoé " + surname, name);
        Browser member = loggedIn(name);

        assertThat(rename(member, "Zoé " + surname)).isEmpty();
        assertThat(rename(loggedIn(author), "Zoë " + surname)).isEmpty();
        assertThat(rename(member, "")).isEmpty();
        assertThat(rename(member, "Zoé " + surname)).contains("already taken");
    }
}
