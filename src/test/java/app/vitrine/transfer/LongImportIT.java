package app.vitrine.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import app.vitrine.support.Browser;
import app.vitrine.support.Installation;
import app.vitrine.support.ServerTest;
import app.vitrine.support.SiteDatabase;
import app.vitrine.support.Slow;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An import that takes long enough to look at the site meanwhile, and to kill it. */
@Slow
class LongImportIT {
    private static final int ROWS = 80_000;

    @Test
    void anImportIsWholeOrAbsentAndTheSiteGoesOnMeanwhile(@TempDir Path home) throws Exception {
        Path file = Files.writeString(
                home.resolve("bikes.csv"),
                "Maker,Model,Colour\n"
                        + IntStream.range(0, ROWS)
                                .mapToObj(row -> "Maker " + row % 50 + ",Model " + row + ",Red\n")
                                .collect(Collectors.joining()));
        try (Installation site = new Installation(home)) {
            Browser owner = site.serveToOwner();
            SiteDatabase sql = new SiteDatabase(site.data());

            startAndWatchUntilRowsAreStored(owner, file);
            site.kill();
            owner = site.serveToOwner();
            assertThat(sql.text("""
                    select (select count(*) from item) + (select count(*) from maker) + (select count(*) from import)
                      + (select count(*) from field where label = 'Colour')""")).isEqualTo("0");
            assertThat(sql.text("pragma integrity_check")).isEqualTo("ok");

            Browser login = new Browser(site.url())
                    .withoutReloading()
                    .open("/login")
                    .fill("Username", "owner")
                    .fill("Password", ServerTest.PASSWORD);
            String job = startAndWatchUntilRowsAreStored(owner, file);
            assertThat(new Browser(site.url()).open("/catalogue/bikes").text()).contains("There are no bikes yet");
            assertThat(owner.open("/admin/imports").link("Importing “bikes.csv”"))
                    .isEqualTo(job);
            Map<String, String> post = owner.open("/write")
                    .fill("Title", "Meanwhile")
                    .fill("Body", "It waits.")
                    .fieldsOf("Publish");
            String waiting = owner.withoutReloading()
                    .send("POST", "/write?sent=1", post, Map.of("Accept", "text/html"))
                    .header("Location");
            assertThat(owner.open(waiting).text()).contains("Waiting for a large change", "Storing the rows (");
            assertThat(login.press("Log in").text()).contains("Waiting for a large change");
            assertThat(new Browser(site.url()).open(waiting).status())
                    .as("in another browser")
                    .isEqualTo(404);

            assertThat(owner.withReloading().open(waiting).notice()).isEqualTo("The post was published.");
            assertThat(login.withReloading().open(login.path()).isLoggedIn()).isTrue();
            assertThat(sql.number("select count(*) from item")).isEqualTo(ROWS);
            assertThat(owner.open(job).notice()).isEqualTo("The import is done.");

            assertARepeatAfterARestartStoresNothing(site, owner, post);
        }
    }

    private static void assertARepeatAfterARestartStoresNothing(
            Installation site, Browser owner, Map<String, String> post) throws Exception {
        SiteDatabase sql = new SiteDatabase(site.data());
        await().until(() -> sql.number("select count(*) from sent_form where redirect = '/blog/meanwhile'") == 1);
        site.stop();
        site.serveToOwner();

        assertThat(owner.post("/write?sent=1", post).open("/blog").notice()).contains("had been sent before");
        assertThat(sql.number("select count(*) from post where title = 'Meanwhile'"))
                .isOne();
    }

    private static String startAndWatchUntilRowsAreStored(Browser owner, Path file) {
        owner.open("/admin/imports")
                .attach("File", file)
                .press("Preview")
                .withoutReloading()
                .press("Import");
        String job = owner.path();
        assertThat(job).startsWith("/admin/jobs/");
        while (owner.open(job).attributes("progress", "value").get(0).matches("0?")) {
            Thread.onSpinWait();
        }
        owner.withReloading();
        return job;
    }
}
