package app.vitrine.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.Browser;
import app.vitrine.support.Installation;
import app.vitrine.support.SiteDatabase;
import app.vitrine.support.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole lives of a site, through the launcher. */
@Slow
class ServeIT {
    private static final String PASSWORD = "${kettle} marble\\orbit, $$";

    private Installation site;

    @BeforeEach
    void install(@TempDir Path home) throws IOException {
        site = new Installation(Files.createDirectory(home.resolve("my site")));
    }

    @AfterEach
    void stop() throws InterruptedException {
        site.close();
    }

    @Test
    void aSiteIsSetUpByItsLinkAndKeepsItsLoginsOverARestart() throws Exception {
        String link = site.serveUntil("/setup?token=").replace(site.url(), "");
        assertThat(Files.getPosixFilePermissions(site.data())).isEqualTo(PosixFilePermissions.fromString("rwx------"));
        Browser stranger = new Browser(site.url());
        assertThat(stranger.open("/").text()).contains("not set up yet");
        for (String path : List.of("/setup", "/setup?token=guess", "/register", "/metrics")) {
            assertThat(stranger.open(path).status()).isEqualTo(403);
        }
        assertThat(stranger.open(link).status()).as("a link checker").isEqualTo(200);

        Browser owner = new Browser(site.url())
                .open(link)
                .fill("Site name", "Ridgeway")
                .choose("Who can join?", "Anyone, as a member")
                .tick("Add sample content", true);
        owner.fill("Username", "Ada1")
                .fill("Password", PASSWORD)
                .fill("Confirm password", PASSWORD)
                .press("Create site");
        assertThat(owner.open("/catalogue/bikes").texts(".card")).hasSize(12);
        assertThat(stranger.open(link).status()).isEqualTo(404);

        site.stop();
        assertThat(site.console()).as("a quiet console").hasSize(3);
        assertThat(site.data().resolve("vitrine.db-wal"))
                .satisfiesAnyOf(
                        log -> assertThat(log).doesNotExist(),
                        log -> assertThat(log).isEmptyFile());
        site.serveUntil("is running at");

        removingTheSamplesSparesWhatWasEdited(owner);
        site.stop();
        assertThat(site.console()).containsExactly("Vitrine is running at " + site.url() + "/");
    }

    private void removingTheSamplesSparesWhatWasEdited(Browser owner) {
        owner.open("/admin/catalogue/bikes")
                .follow("916")
                .fill("Engine", "Mine")
                .press("Save");

        assertThat(owner.open("/admin").press("Remove sample content").text()).doesNotContain("Sample content");

        assertThat(owner.open("/").texts(".card h3, .posts h3")).containsExactly("Ducati 916");
        assertThat(owner.open("/admin/catalogue/bikes/makers").texts("tbody th"))
                .containsExactly("Ducati");
    }

    @Test
    void anUnattendedSiteBehindHttpsHasSecureCookiesAndRefusesANewerDatabase() throws Exception {
        site.set("VITRINE_ADMIN_USER", "Ada1")
                .set("VITRINE_ADMIN_PASSWORD", PASSWORD)
                .set("VITRINE_SIGNUP", "closed")
                .set("VITRINE_URL", "https://club.example")
                .set("VITRINE_PASSWORD_ITERATIONS", "700000");
        assertThat(site.serveUntil("is running at")).endsWith("https://club.example/");
        SiteDatabase sql = new SiteDatabase(site.data());
        assertThat(sql.text("select password_hash from account")).contains(":700000:");

        Browser owner = new Browser(site.url());
        assertThat(owner.get("/register").status()).isEqualTo(403);
        String cookie = owner.get("/login").header("Set-Cookie");
        assertThat(cookie).startsWith("__Host-").contains("Secure", "HttpOnly", "SameSite=Lax");
        assertThat(owner.header("Strict-Transport-Security")).isNotNull();
        Map<String, String> form =
                owner.fill("Username", "ada1").fill("Password", PASSWORD).fieldsOf("Log in");
        assertThat(new Browser(site.url())
                        .send("POST", "/login", form, Map.of("Origin", site.url()))
                        .alert())
                .as("over plain HTTP, where a browser drops the cookie")
                .contains("https://club.example/login");
        assertThat(new Browser(site.url()).get("/openapi").source())
                .contains("url: https://club.example")
                .doesNotContain("localhost");
        assertThat(owner.send("POST", "/login", form, Map.of("Cookie", cookie.split(";")[0]))
                        .status())
                .isEqualTo(303);
        site.stop();

        sql.update("""
                insert into flyway_schema_history
                values (999, '999', 'future', 'SQL', 'V999__future.sql', 1, '', datetime(), 1, 1)""");
        assertThat(site.run("serve")).isOne();
        assertThat(site.console()).singleElement().asString().contains("newer version of Vitrine");
    }
}
