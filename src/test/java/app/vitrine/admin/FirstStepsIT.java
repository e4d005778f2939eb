package app.vitrine.admin;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.Chromium;
import app.vitrine.support.Installation;
import app.vitrine.support.ServerTest;
import app.vitrine.support.SiteDatabase;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A new owner with a German browser, who keeps the defaults. */
@org.junit.jupiter.api.Tag("browser")
class FirstStepsIT {
    @Test
    void setUpFollowsTheBrowserAndLeadsToTheImportWhoseStepsTickThemselvesOff(@TempDir Path home) throws Exception {
        try (Installation site = new Installation(home);
                Chromium browser = new Chromium(Chromium.Use.MOUSE, "--accept-lang=pl,de-AT")) {
            String link = site.serveUntil("/setup?token=");
            browser.liveIn("Europe/Vienna")
                    .open(link)
                    .fill("Name der Website", "Heimatmuseum")
                    .fill("Benutzername", "owner")
                    .fill("Passwort", ServerTest.PASSWORD)
                    .fill("Passwort best", ServerTest.PASSWORD)
                    .click("#do-setUp")
                    .await(".dropzone");
            SiteDatabase sql = new SiteDatabase(site.data());
            assertThat(sql.text("select language || ' ' || time_zone || ' ' || signup from site"))
                    .isEqualTo("GERMAN Europe/Vienna CLOSED");
            assertThat(sql.number("select count(*) from collection")).isZero();
            assertThat(browser.open(site.url() + "/admin").texts(".first-steps a"))
                    .hasSize(5);

            browser.follow("Ihre Tabelle einlesen")
                    .drop(Files.writeString(home.resolve("Krüge.csv"), "Titel;Jahr\nKrug;1900\n"))
                    .await(".picked li")
                    .press("Vorschau")
                    .click("#do-run")
                    .await(".publishing");
            assertThat(browser.open(site.url() + "/admin")
                            .follow("Ihre Sammlung prüfen und veröffentlichen")
                            .click("#do-publish")
                            .await(".notice")
                            .open(site.url() + "/admin")
                            .texts(".first-steps a"))
                    .containsExactly(
                            "Ihre Fotos hinzufügen",
                            "Ihre Website vorstellen und einen Stil wählen",
                            "Einen ersten Beitrag schreiben");
            assertThat(browser.press("Liste ausblenden").texts(".first-steps")).isEmpty();
        }
    }
}
