package app.vitrine.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.twostep.TwoStepIT;
import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.Installation;
import app.vitrine.support.Pictures;
import app.vitrine.support.Release;
import app.vitrine.support.ServerTest;
import app.vitrine.support.SiteDatabase;
import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What was stored with a release opens whole, and what was written against it gets the same answers. */
class ReleasesIT {
    /** Tables whose rows a migration has moved to another. */
    private static final Map<String, String> MOVED = Map.of("import_item", "item_change");

    /** Tables that a migration has dropped, as they only repeated what others hold. */
    private static final Set<String> DROPPED = Set.of("post_picture");

    /** Tables whose rows expire within days, so that no fixture can keep any. */
    private static final Set<String> TRANSIENT = Set.of("outgoing_mail", "received_file");

    @ParameterizedTest
    @MethodSource("app.vitrine.support.Release#all")
    void aReleasesDataFolderOpensWhole(Release release, @TempDir Path home) throws Exception {
        SiteDatabase stored = new SiteDatabase(release.copyDataTo(home.resolve("untouched")));
        try (Installation site = new Installation(home).set("VITRINE_PEPPER", Release.PEPPER)) {
            SiteDatabase opened = new SiteDatabase(release.copyDataTo(site.data()));
            site.serveUntil("is running");

            for (String table :
                    stored.column("select name from pragma_table_list where type = 'table' and schema = 'main'")) {
                if (TRANSIENT.contains(table)) {
                    continue;
                }
                String count = "select count(*) from " + table;
                assertThat(stored.number(count))
                        .as("the release uses %s", table)
                        .isPositive();
                if (!DROPPED.contains(table)) {
                    assertThat(opened.number("select count(*) from " + MOVED.getOrDefault(table, table)))
                            .as(table)
                            .isGreaterThanOrEqualTo(stored.number(count));
                }
            }
            assertThat(site.beside("check")).startsWith("0 ");
            theApiAnswersAsItDid(release, site);
            thePagesShowIt(new Browser(site.url()));
            peopleLogIn(site, opened);
        }
    }

    private static void theApiAnswersAsItDid(Release release, Installation site) throws IOException {
        JsonObject kept = Json.createReader(new StringReader(Files.readString(release.answers())))
                .readObject();
        ApiClient api = new ApiClient(site.url(), kept.getString("token"));
        kept.getJsonObject("answers").forEach((path, then) -> {
            String now = api.get(path).body().replace(site.url(), "");
            assertHolds(path, Json.createReader(new StringReader(now)).readValue(), then);
        });
        String export = new String(api.download("/collections/cameras/export.csv"), UTF_8);
        assertThat(
                        release.equals(Release.FIRST)
                                ? export.replaceAll(",(Vitrine version|r[0-9a-f]{10})\r\n", "\r\n")
                                : export)
                .as("the export, but for the last column that 1.0 lacked")
                .isEqualTo(Files.readString(release.export()));
        JsonObject again = api.upload("/imports?collection=cameras", Files.readAllBytes(release.export()))
                .json();
        assertThat(again.getInt("unchanged")).isEqualTo(3);
    }

    /** An object may have gained members. */
    private static void assertHolds(String where, JsonValue now, JsonValue then) {
        if (then instanceof JsonObject members && now instanceof JsonObject grown) {
            members.forEach((name, value) -> assertHolds(where + " " + name, grown.get(name), value));
        } else if (then instanceof JsonArray list && now instanceof JsonArray other && list.size() == other.size()) {
            IntStream.range(0, list.size()).forEach(at -> assertHolds(where + " " + at, other.get(at), list.get(at)));
        } else {
            assertThat(now).as(where).isEqualTo(then);
        }
    }

    private static void thePagesShowIt(Browser reader) throws IOException {
        assertThat(reader.open("/").source())
                .contains("lang=\"de\"", "Old things, kept working.", "/accent/aa0000", "About us");
        assertThat(reader.open("/blog/arrival").text())
                .contains("It came.", "Leica M3 Łódź", "Well done")
                .doesNotContain("Waiting");
        for (String picture : reader.attributes("img", "src")) {
            assertThat(Pictures.read(reader.get(picture).content().readAllBytes()))
                    .as(picture)
                    .isNotNull();
        }
        assertThat(reader.open("/catalogue/cameras/13").text())
                .contains("25. März 2019", "1.450,50")
                .doesNotContain("A. Donor");
        assertThat(reader.open("/2015/before/").text()).contains("Old words");
        assertThat(reader.open("/tags/leica").texts("h2")).containsExactly("Arrival");
        assertThat(reader.open("/search?q=rangefinder").texts("main h2")).containsExactly("Leica M3 Łódź");
        assertThat(reader.open("/search?q=rangefindern").texts("main h2, .corrected"))
                .as("by its stem")
                .containsExactly("Leica M3 Łódź");
        assertThat(reader.open("/login").source()).contains("Club ID");
    }

    private static void peopleLogIn(Installation site, SiteDatabase sql) {
        Browser editor = logIn(site, "editor");
        assertThat(editor.isLoggedIn()).as("without the second step").isFalse();
        String code = TwoStepIT.nextCode(sql.text("select secret from two_step"));
        assertThat(editor.open("/login/code")
                        .fill("Code", code)
                        .press("Anmelden")
                        .open("/write/4/revisions")
                        .text())
                .contains("First");
        assertThat(logIn(site, "owner").open("/admin/imports").text()).contains("stock.csv");
    }

    private static Browser logIn(Installation site, String username) {
        return new Browser(site.url())
                .open("/login")
                .fill("Benutzername", username)
                .fill("Passwort", ServerTest.PASSWORD)
                .press("Anmelden");
    }
}
