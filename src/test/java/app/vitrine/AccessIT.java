package app.vitrine;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.platform.web.http.Address;
import app.vitrine.support.Browser;
import app.vitrine.support.RouteTable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every route against every role, for GET and for POST. */
class AccessIT extends EveryRouteTest {

    @Test
    void theTableHoldsEveryRoute() {
        assertThat(RouteTable.pages())
                .containsExactlyInAnyOrderElementsOf(Stream.of(PUBLIC, PERSONAL, PROTECTED.keySet())
                        .flatMap(Set::stream)
                        .toList());
    }

    @Test
    void eachRoleGetsInExactlyWhereItShould() {
        UnaryOperator<String> example = examples();
        SoftAssertions softly = new SoftAssertions();
        for (Role role : Role.values()) {
            Browser browser = loggedIn(role);
            Map<String, String> token = browser.fieldsOf("Log out");
            PROTECTED.forEach((route, lowest) -> {
                // Another's comment may be waiting, so not even its existence is admitted.
                int refusal = route.startsWith("/account/comments") ? 404 : 403;
                int expected = role.includes(lowest) ? 200 : refusal;
                String path = example.apply(route);
                softly.assertThat(browser.get(path).status())
                        .as("%s GET %s", role, route)
                        .isEqualTo(expected);
                softly.assertThat(browser.post(path, token).status())
                        .as("%s POST %s", role, route)
                        .isEqualTo(expected);
            });
        }
        softly.assertAll();
    }

    @Test
    void anonymousVisitorsAreSentToLogIn() {
        UnaryOperator<String> example = examples();
        Browser browser = anonymous();
        for (String route : PROTECTED.keySet()) {
            String path = example.apply(route);
            for (String method : List.of("GET", "POST")) {
                assertThat(browser.send(method, path, Map.of(), Map.of()).status())
                        .as("%s %s", method, route)
                        .isEqualTo(303);
                assertThat(browser.header("Location")).isEqualTo("/club/login?next=" + Address.encode(path));
            }
        }
    }

    @Test
    void everyControlHasALabelAndNoPageBreaksTheContentPolicy() {
        UnaryOperator<String> example = examples();
        Browser admin = loggedIn(Role.ADMIN);
        for (String route : PROTECTED.keySet()) {
            if (!admin.open(example.apply(route)).isPage()) {
                continue;
            }
            assertThat(admin.attributes("label", "for"))
                    .as(route)
                    .containsAll(admin.attributes(
                            "input:not([type=hidden]):not([hidden]):not([type=submit]), select, textarea", "id"));
            assertThat(admin.attributes("form[method=post] input[name=csrf]", "value"))
                    .hasSameSizeAs(admin.texts("form[method=post]"));
            assertThat(admin.attributes("a", "href"))
                    .allMatch(href -> href.startsWith("/club/") || href.startsWith("#") || href.startsWith("mailto:"));
            assertThat(admin.source())
                    .as(route)
                    .doesNotContain(".xhtml", "jsessionid", "<style", " style=", " onclick=", "<!--", "???")
                    .doesNotContainPattern("<script(?![^>]* src=)");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/admin/users/",
                "/admin//users",
                "//admin/users",
                "/admin/users;a=b",
                "/admin/./users",
                "/admin/%75sers",
                "/blog/../admin/users",
                "/admin%2Fusers"
            })
    void anotherSpellingOfAnAddressOpensNoDoor(String path) {
        assertThat(loggedIn(Role.EDITOR).get(path).status()).isIn(400, 403, 404);
    }
}
