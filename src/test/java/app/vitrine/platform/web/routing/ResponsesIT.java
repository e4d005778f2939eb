package app.vitrine.platform.web.routing;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.Browser;
import app.vitrine.support.PageTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResponsesIT extends PageTest {
    @ParameterizedTest
    @ValueSource(strings = {"/", "/login", "/admin", "/nowhere", "/health", "/assets/site.css"})
    void everyResponseCarriesTheSecurityHeaders(String path) {
        Browser browser = anonymous().get(path);

        assertThat(browser.header("Content-Security-Policy"))
                .contains("default-src 'self'", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
        assertThat(browser.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(browser.header("Referrer-Policy")).isEqualTo("same-origin");
    }

    @Test
    void readingSetsNoCookie() {
        Browser editor = loggedIn(Role.EDITOR);
        publish(editor, unique("Post"), "Text");
        String post = editor.path();
        long bike = addBike(editor, "Honda", unique("CB"));
        Browser reader = anonymous();

        for (String path : List.of("/", "/blog", post, BIKES, BIKES + "/" + bike)) {
            assertThat(reader.open(path).status()).isEqualTo(200);
        }
        assertThat(reader.open("/nowhere").cookies()).isEmpty();
    }

    @Test
    void noServletSessionIsEverOpened() {
        Browser admin = loggedIn(Role.ADMIN)
                .open("/admin/settings")
                .fill("Site name", "")
                .press("Save");

        assertThat(admin.cookies())
                .extracting(cookie -> cookie.getName())
                .containsOnly("vitrine_browser", "vitrine_known", "vitrine_login");
        assertThat(admin.header("Cache-Control")).isEqualTo("no-store");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/home.xhtml",
                "/login.xhtml",
                "/error.xhtml",
                "/blog/list.xhtml",
                "/faces/home.xhtml",
                "/home.jsf",
                "/index.jsp",
                "/WEB-INF/web.xml",
                "/WEB-INF/faces/home.xhtml",
                "/WEB-INF/error",
                "/WEB-INF/templates/layout.xhtml",
                "/WEB-INF/classes/messages_en.properties",
                "/META-INF/MANIFEST.MF",
                "/assets/css/1-tokens.css",
                "/assets/WEB-INF/web.xml",
                "/assets",
                "/webjars/picocss__pico/2.1.1/package.json",
                "/jakarta.faces.resource/faces.js.xhtml?ln=jakarta.faces"
            })
    void noTemplateOrSourceIsReachable(String path) {
        assertThat(anonymous().get(path).status()).isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource({
        "/blog?page=x, 400, That request made no sense",
        "/admin, 403, You cannot do that here",
        "/nowhere, 404, Page not found",
        "/blog?page=99999999999999999999, 404, Page not found",
        "/catalogue/bikes/99999999999999999999, 404, Page not found",
        "/catalogue/unicorns, 404, Page not found",
        "/setup, 404, Page not found"
    })
    void anErrorHasItsStatusAndItsPageInTheLayout(String path, int status, String heading) {
        Browser member = loggedIn(Role.MEMBER).open(path);

        assertThat(member.status()).isEqualTo(status);
        assertThat(member.texts("h1")).containsExactly(heading);
        assertThat(member.texts(".personal button")).containsExactly("Log out");
        assertThat(member.header("Content-Security-Policy")).isNotNull();
    }

    @Test
    void aFaultGivesTheErrorPageAndNoStackTrace() {
        Browser browser = anonymous();
        sql.update("alter table site rename to broken");
        try {
            assertThat(browser.get("/health").status()).isEqualTo(503);
            browser.open("/");
        } finally {
            sql.update("alter table broken rename to site");
        }

        assertThat(browser.status()).isEqualTo(500);
        assertThat(browser.texts("h1")).containsExactly("Something went wrong");
        assertThat(browser.source()).doesNotContain("Exception", "SQL", "app.vitrine", "Payara");
        assertThat(browser.get("/health").source()).isEqualTo("{\"status\":\"UP\"}");
    }

    @Test
    void headIsAnsweredAndOtherMethodsAreNot() {
        assertThat(anonymous().send("HEAD", "/blog", Map.of(), Map.of()).status())
                .isEqualTo(200);
        assertThat(anonymous().send("DELETE", "/blog", Map.of(), Map.of()).status())
                .isEqualTo(405);
    }

    @Test
    void theStyleSheetIsCachedUnderItsFingerprint() {
        Browser browser = anonymous().open("/");
        String sheet = browser.attributes("link[rel=stylesheet]", "href").get(0).replace("/club", "");

        assertThat(browser.get(sheet).header("Cache-Control")).contains("immutable");
        assertThat(browser.source()).contains("--pico-", "--accent");
        assertThat(browser.get("/assets/site.css?v=old").header("Cache-Control"))
                .isEqualTo("no-cache");
    }

    @Test
    void aLimitThatWasMetIsNotCalledNonsense() {
        Browser reader = anonymous().open("/search?q=" + "a".repeat(201));

        assertThat(reader.status()).isEqualTo(400);
        assertThat(reader.text()).contains("That cannot be done", "200");
    }
}
