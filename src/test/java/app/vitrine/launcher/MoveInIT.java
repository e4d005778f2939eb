package app.vitrine.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.platform.config.Version;
import app.vitrine.support.Browser;
import app.vitrine.support.Chromium;
import app.vitrine.support.Finder;
import app.vitrine.support.Installation;
import app.vitrine.support.Release;
import app.vitrine.support.ServerTest;
import app.vitrine.support.SiteDatabase;
import app.vitrine.support.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A site moves to a new server through the set-up page, and that server's installation is then checked. */
@Slow
class MoveInIT {
    private static Browser restore(Browser browser, Path backup) {
        return browser.attach("Backup", backup).press("Restore this backup");
    }

    @Test
    void theSetUpPageTakesTheBackupOfAnEarlierRelease(@TempDir Path home) throws Exception {
        Path second = home.resolve("second");
        try (Installation site = new Installation(home)
                .set("VITRINE_PEPPER", Release.PEPPER)
                .set("VITRINE_BACKUP_COPY", second.toString())) {
            String link = site.serveUntil("/setup?token=").replace(site.url(), "");
            Browser owner = new Browser(site.url()).open(link);
            Path cut = Files.write(
                    home.resolve("cut.zip"), Arrays.copyOf(Files.readAllBytes(Release.FIRST.backup()), 9000));
            assertThat(owner.press("Restore this backup").alert()).contains("Choose the backup");
            assertThat(restore(owner, cut).alert()).contains("cut.zip is cut off");

            Path unpacked = Finder.unpack(Release.FIRST.backup(), home.resolve("unpacked"));
            assertThat(restore(owner, Finder.compress(unpacked)).notice())
                    .as("in the language of that site")
                    .contains("Ihre Website ist da");

            assertThat(owner.open(link).status()).isEqualTo(404);
            assertThat(owner.open("/").source()).contains("Ridgeway");
            assertThat(owner.open("/search?q=hondas").texts("mark")).anyMatch(word -> word.startsWith("Honda"));
            assertThat(site.beside("check")).startsWith("0 ");
            new SiteDatabase(site.data()).update("update site set language = 'ENGLISH'");
            site.stop();
            site.serveUntil("is running");
            assertWarnings(owner.logIn("owner", ServerTest.PASSWORD), second);
        }
    }

    @Test
    @Tag("browser")
    void theSetUpPageTakesTheFolderThatSafariMadeOfABackup(@TempDir Path home) throws Exception {
        Path unpacked = Finder.unpack(Release.ALL.resolve("1.1/backup.zip"), home.resolve("unpacked"));
        try (Installation site = new Installation(home).set("VITRINE_PEPPER", Release.PEPPER);
                Chromium browser = new Chromium(Chromium.Use.MOUSE)) {
            browser.open(site.serveUntil("/setup?token=")).attach("Or its folder", unpacked.resolve("pictures"));
            assertThat(browser.press("Restore this backup").texts(".alert").get(0))
                    .contains("holds no vitrine.db");

            browser.attach("Or its folder", unpacked).press("Restore this backup");

            assertThat(browser.texts(".notice").get(0)).contains("Ihre Website ist da");
            assertThat(site.beside("check")).startsWith("0 ").contains("Pictures: ok");
        }
    }

    private static void assertWarnings(Browser owner, Path second) throws IOException {
        // Every test browser sends X-Forwarded-For, and this site knows no proxy.
        assertThat(owner.open("/admin/settings/installation").text())
                .contains("VITRINE_PROXIES=127.0.0.1", "Payara 6", "GB", "This is Vitrine " + Version.NUMBER);
        owner.open("/admin/backups").press("Back up now");
        assertThat(owner.open("/admin").texts(".caution"))
                .anyMatch(text -> text.contains("could not be copied to " + second));

        Files.createDirectory(second);
        owner.open("/admin/backups").press("Back up now");

        assertThat(owner.open("/admin").texts(".caution")).noneMatch(text -> text.contains(second.toString()));
        assertThat(owner.open("/admin/settings/installation").text())
                .contains("has been copied to " + second, "on the same disk");
    }
}
