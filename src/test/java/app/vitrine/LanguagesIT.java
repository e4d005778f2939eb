package app.vitrine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.platform.text.Language;
import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LanguagesIT extends EveryRouteTest {
    @Test
    void everyPageIsInTheChosenLanguage() {
        UnaryOperator<String> example = examples();
        Browser admin = loggedIn(Role.ADMIN);
        List<String> english = List.of("Log out", "Skip to the content", ">Save<", "\"Save\"", "???");

        for (Language language : List.of(Language.GERMAN, Language.FRENCH, Language.SPANISH)) {
            inLanguage(
                    language,
                    () -> Stream.concat(PUBLIC.stream(), PROTECTED.keySet().stream())
                            .filter(route -> admin.open(example.apply(route)).isPage())
                            .forEach(route -> {
                                assertThat(admin.status()).as(route).isLessThan(500);
                                assertThat(admin.source())
                                        .as(route)
                                        .contains("lang=\"" + language.locale() + "\"")
                                        .doesNotContain(english);
                            }));
        }
    }

    @Test
    void storedPagesAndTheSearchIndexFollowAChange() {
        ApiClient api = ApiClient.of(loggedIn(Role.ADMIN));
        String slug = unique("dated");
        api.upload("/imports?collection=" + slug, ("Name,Made\n" + slug + ",2019-03-25\n").getBytes(UTF_8));
        assertThat(anonymous().open("/login").text()).contains("Password");
        assertThat(anonymous().open("/blog").source()).contains("lang=\"en\"");

        inLanguage(Language.FRENCH, () -> {
            assertThat(anonymous().open("/blog").source()).contains("lang=\"fr\"");
            assertThat(anonymous().open("/search?q=mars+" + slug).text()).contains("25 mars 2019");
        });

        assertThat(anonymous().open("/search?q=march+" + slug).text()).contains("25 March 2019");
    }
}
