package app.vitrine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import app.vitrine.account.Role;
import app.vitrine.platform.web.Address;
import app.vitrine.platform.web.Route;
import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.PageTest;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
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
class AccessIT extends PageTest {
    private static final Set<String> PUBLIC = Set.of(
            "/",
            "/blog",
            "/blog/{slug}",
            "/authors/{username}",
            "/catalogue/{collection}",
            "/catalogue/{collection}/{id}",
            "/catalogue/{collection}/by/{filter}",
            "/search",
            "/login/code",
            "/forgot",
            "/confirm",
            "/openid/{provider}",
            "/tags",
            "/tags/{slug}",
            "/pages/{page}",
            "/feed.xml",
            "/sitemap.xml",
            "/robots.txt",
            "/accent/{colour}",
            "/reset",
            "/login",
            "/register",
            "/setup");

    /** The lowest role that is let in. The post belongs to another author. */
    private static final Map<String, Role> PROTECTED = Map.ofEntries(
            entry("/account", Role.MEMBER),
            entry("/account/tokens", Role.MEMBER),
            entry("/write", Role.AUTHOR),
            entry("/write/{id}", Role.EDITOR),
            entry("/write/{id}/delete", Role.EDITOR),
            entry("/write/{id}/revisions", Role.EDITOR),
            entry("/write/posts", Role.AUTHOR),
            entry("/write/pictures", Role.AUTHOR),
            entry("/write/items", Role.AUTHOR),
            entry("/account/comments/{id}/delete", Role.EDITOR),
            entry("/admin/pages", Role.EDITOR),
            entry("/admin/pages/new", Role.EDITOR),
            entry("/admin/comments", Role.EDITOR),
            entry("/admin/posts/export.zip", Role.EDITOR),
            entry("/admin/wordpress", Role.ADMIN),
            entry("/admin/wordpress/{id}", Role.ADMIN),
            entry("/account/email", Role.MEMBER),
            entry("/account/two-step", Role.MEMBER),
            entry("/account/logins", Role.MEMBER),
            entry("/account/providers", Role.MEMBER),
            entry("/account/delete", Role.MEMBER),
            entry("/account/data.json", Role.MEMBER),
            entry("/admin/audit", Role.ADMIN),
            entry("/admin/users/invite", Role.ADMIN),
            entry("/admin/settings/mail", Role.ADMIN),
            entry("/admin/settings/security", Role.ADMIN),
            entry("/admin/settings/security/provider", Role.ADMIN),
            entry("/admin", Role.EDITOR),
            entry("/admin/posts", Role.EDITOR),
            entry("/admin/catalogue/{collection}", Role.EDITOR),
            entry("/admin/catalogue/{collection}/new", Role.EDITOR),
            entry("/admin/catalogue/{collection}/{id}", Role.EDITOR),
            entry("/admin/catalogue/{collection}/{id}/delete", Role.EDITOR),
            entry("/admin/catalogue/{collection}/makers", Role.EDITOR),
            entry("/admin/catalogue/{collection}/makers/{id}", Role.EDITOR),
            entry("/admin/catalogue/{collection}/by/{filter}", Role.EDITOR),
            entry("/admin/catalogue/{collection}/set/{field}", Role.EDITOR),
            entry("/admin/catalogue/{collection}/purge", Role.EDITOR),
            entry("/admin/catalogue/{collection}/export.csv", Role.EDITOR),
            entry("/admin/catalogue/{collection}/export.xlsx", Role.EDITOR),
            entry("/admin/imports", Role.EDITOR),
            entry("/admin/imports/{id}", Role.EDITOR),
            entry("/admin/imports/{id}/undo", Role.EDITOR),
            entry("/admin/imports/{id}/rejected.csv", Role.EDITOR),
            entry("/admin/media", Role.EDITOR),
            entry("/admin/media/clear", Role.EDITOR),
            entry("/admin/collections", Role.ADMIN),
            entry("/admin/collections/new", Role.ADMIN),
            entry("/admin/collections/{id}", Role.ADMIN),
            entry("/admin/collections/{id}/delete", Role.ADMIN),
            entry("/admin/collections/{id}/fields/new", Role.ADMIN),
            entry("/admin/collections/{id}/fields/{field}", Role.ADMIN),
            entry("/admin/collections/{id}/fields/{field}/remove", Role.ADMIN),
            entry("/admin/settings", Role.ADMIN),
            entry("/admin/users", Role.ADMIN),
            entry("/admin/users/new", Role.ADMIN),
            entry("/admin/users/{id}", Role.ADMIN),
            entry("/admin/users/{id}/remove", Role.ADMIN));

    /** Only whoever started them can open these, which {@code ImportIT} tries. */
    private static final Set<String> PERSONAL =
            Set.of("/admin/jobs/{job}", "/admin/imports/preview/{preview}", "/admin/wordpress/preview/{preview}");

    @Test
    void theTableHoldsEveryRoute() {
        List<String> routes = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("app.vitrine").stream()
                        .filter(type -> type.isAnnotatedWith(Route.class))
                        .flatMap(type ->
                                Stream.of(type.getAnnotationOfType(Route.class).path()))
                        .toList();

        assertThat(routes)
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
                    .containsAll(
                            admin.attributes("input:not([type=hidden]):not([type=submit]), select, textarea", "id"));
            assertThat(admin.attributes("form[method=post] input[name=csrf]", "value"))
                    .hasSameSizeAs(admin.texts("form[method=post]"));
            assertThat(admin.attributes("a", "href"))
                    .allMatch(href -> href.startsWith("/club/") || href.startsWith("#"));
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
                "/admin/users;a=b",
                "/admin/./users",
                "/admin/%75sers",
                "/blog/../admin/users",
                "/admin%2Fusers"
            })
    void anotherSpellingOfAnAddressOpensNoDoor(String path) {
        assertThat(loggedIn(Role.EDITOR).get(path).status()).isIn(400, 403, 404);
    }

    private UnaryOperator<String> examples() {
        Browser author = loggedIn(Role.AUTHOR);
        String post = publish(author, unique("Post"), "Text");
        String comment = author.fill("Comment", "Text").press("Post comment").link("Delete");
        ApiClient.of(loggedIn(Role.ADMIN))
                .upload(
                        "/imports/wordpress",
                        "<rss><channel><wp:wxr_version>1.2</wp:wxr_version></channel></rss>".getBytes(UTF_8));
        long bike = addBike(loggedIn(Role.EDITOR), unique("Maker"), unique("Model"));
        ApiClient.of(loggedIn(Role.EDITOR)).upload("/imports?collection=bikes", "Maker,Model\nNo,\n".getBytes(UTF_8));
        return route -> route.replace("/write/{id}", post)
                .replace("/account/comments/{id}/delete", comment)
                .replace("wordpress/{id}", "wordpress/1")
                .replace("imports/{id}", "imports/" + sql.number("select max(id) from import"))
                .replace("users/{id}", "users/" + accountId("owner"))
                .replace("makers/{id}", "makers/" + sql.number("select maker_id from item where id = ?", bike))
                .replace("{collection}", "bikes")
                .replace("collections/{id}", "collections/1")
                .replace("fields/{field}", "fields/1")
                .replace("{field}", "year")
                .replace("{filter}", "maker")
                .replace("{id}", Long.toString(bike));
    }
}
