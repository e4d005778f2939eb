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
import jakarta.json.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * No test: it uses every feature on a new site, and keeps the result for {@link ReleasesIT}. For each release, run
 * {@code mvn verify -Dit.test=ReleaseMaker -Drelease=NUMBER} once, and commit the folder.
 */
class ReleaseMaker {
    private static final String PASSWORD = ServerTest.PASSWORD;

    private Browser owner;
    private ApiClient api;

    @Test
    void make(@TempDir Path home) throws Exception {
        Release release = new Release(Files.createDirectory(Release.ALL.resolve(System.getProperty("release"))));
        try (Installation site =
                new Installation(home).set("VITRINE_PEPPER", Release.PEPPER).set("VITRINE_BACKUPS", "0")) {
            owner = new Browser(site.url())
                    .open(site.serveUntil("/setup?token=").replace(site.url(), ""));
            password(owner.fill("Site name", "Ridgeway")
                            .choose("Who can join?", "Anyone, as a member")
                            .tick("Add sample content", true)
                            .fill("Username", "owner"))
                    .press("Create site");
            api = ApiClient.of(owner);
            catalogue(home);
            blog(home);
            new SecondReleaseFeatures(owner, api, home).use();
            people(site);
            settings(home);
            keepAnswers(release);
            owner.open("/admin/backups").press("Jetzt sichern");
            site.stop();

            assertThat(site.run("backup", release.backup().toAbsolutePath().toString()))
                    .isZero();
            for (String folder : List.of("pictures", "originals", "backups")) {
                FileUtils.copyDirectory(
                        site.data().resolve(folder).toFile(),
                        release.data().resolve(folder).toFile());
            }
            Files.copy(site.data().resolve("vitrine.db"), release.data().resolve("vitrine.db"));
        }
    }

    private static Browser password(Browser browser) {
        return browser.fill("Password", PASSWORD).fill("Confirm password", PASSWORD);
    }

    private JsonObject send(String method, String path, String body) {
        ApiClient.Answer answer = api.send(method, path, body);
        assertThat(answer.status()).as("%s: %s", path, answer.body()).isBetween(200, 204);
        return answer.body().isEmpty() ? null : answer.json();
    }

    private int picture(Path file) throws IOException {
        return api.upload("/pictures?filename=" + file.getFileName(), Files.readAllBytes(file))
                .json()
                .getInt("id");
    }

    private void catalogue(Path home) throws IOException {
        send("POST", "/collections", "{'name': 'Cameras', 'makerWord': 'Brand'}");
        for (String type :
                "text long_text whole_number year decimal money date yes_no choice choices link".split(" ")) {
            send(
                    "POST",
                    "/collections/cameras/fields",
                    "{'label': '%s', 'type': '%1$s', 'choices': %s, 'unit': '%s', 'options': [%s]}"
                            .formatted(
                                    type,
                                    type.startsWith("choice") ? "['35 mm', '120']" : "[]",
                                    type.equals("money") ? "€" : "",
                                    type.equals("text")
                                            ? "'private'"
                                            : type.startsWith("l") ? "" : "'filter', 'on_cards'"));
        }
        int front = picture(Pictures.quarters(home.resolve("m3.png"), 450, 300));
        String items = "/collections/cameras/items";
        send("POST", items, """
                {'maker': 'Leica', 'name': 'M3 Łódź', 'description': 'A **rangefinder**.',
                 'pictures': [{'id': %d, 'alt': 'From the front'}],
                 'values': {'text': 'Gift of A. Donor', 'long-text': 'Two\\nlines', 'whole-number': 12000, 'year': 1954,
                  'decimal': 0.58, 'money': 1450.5, 'date': '2019-03-25', 'yes-no': true, 'choice': '120',
                  'choices': ['35 mm', '120'], 'link': 'https://example.org/m3'}}""".formatted(front));
        send("POST", items, "{'name': 'Hidden', 'published': false, 'imageUrl': 'https://example.org/a.jpg'}");
        send("DELETE", items + "/" + send("POST", items, "{'name': 'Trashed'}").getInt("id"), "");
        assertThat(api.upload(
                                "/imports?collection=cameras&filename=stock.csv",
                                "Brand,Name,year\nNikon,F,1959\nCanon,AE-1,soon\n".getBytes(UTF_8))
                        .json()
                        .getInt("created"))
                .isOne();
    }

    private void blog(Path home) throws IOException {
        int cover = picture(Pictures.quarters(home.resolve("cover.jpg"), 120, 80));
        String card = api.get("/collections/cameras/items?q=leica")
                .json()
                .getJsonArray("items")
                .getJsonObject(0)
                .getString("url");
        int id = send(
                        "POST",
                        "/posts",
                        "{'title': 'Arrival', 'body': 'First words', 'tags': ['Leica'], 'cover': " + cover + "}")
                .getInt("id");
        send(
                "PATCH",
                "/posts/" + id,
                "{'version': 1, 'slug': 'new-arrival', 'body': 'It came.\\n\\n"
                        + URI.create(card).getPath() + "'}");
        send("POST", "/posts", "{'title': 'Draft', 'draft': true}");
        send("POST", "/posts", "{'title': 'Scheduled', 'publishedAt': '2199-01-01T09:00:00Z'}");
        send(
                "DELETE",
                "/posts/" + send("POST", "/posts", "{'title': 'Trashed'}").getInt("id"),
                "");
        String shown = owner.open("/blog/new-arrival").attributes("img", "src").get(0);
        owner.fill("Comment", "Well done").press("Post comment");
        owner.open("/admin/pages/new")
                .fill("Title", "About")
                .fill("Body", "![Us](" + shown + ")")
                .tick("Show in the menu", true)
                .press("Publish");
        String export = """
                <rss><channel><link>https://old.example</link><wp:wxr_version>1.2</wp:wxr_version><item>
                <title>From before</title><link>https://old.example/2015/before/</link><dc:creator>joanna</dc:creator>
                <content:encoded>Old words</content:encoded><wp:post_id>7</wp:post_id><wp:status>publish</wp:status>
                <wp:post_date_gmt>2015-06-01 12:00:00</wp:post_date_gmt></item></channel></rss>""";
        assertThat(api.upload("/imports/wordpress", export.getBytes(UTF_8))
                        .json()
                        .getInt("posts"))
                .isOne();
    }

    private void people(Installation site) {
        for (String role : List.of("Member", "Author", "Editor")) {
            password(owner.open("/admin/users/new").fill("Username", role.toLowerCase(Locale.ROOT)))
                    .choose("Role", role)
                    .press("Save");
        }
        new Browser(site.url())
                .logIn("member", PASSWORD)
                .open("/blog/new-arrival")
                .fill("Comment", "Waiting")
                .press("Post comment");
        Browser editor = new Browser(site.url()).logIn("editor", PASSWORD);
        TwoStepIT.turnOn(editor);
        owner.open("/admin/users/invite").press("Make an invitation");
        // As linking leaves them. No provider could be kept running for a later version to ask.
        SiteDatabase sql = new SiteDatabase(site.data());
        sql.update("insert into openid_provider values ('club-id', 'Club ID', 'https://id.example', 'site', 'secret')");
        sql.update("insert into openid_identity values ('https://id.example', 'subject', 1)");
    }

    private void settings(Path home) throws IOException {
        owner.open("/admin/settings/security").tick("Ask for a proof", true).press("Save");
        owner.open("/admin/settings/mail")
                .fill("SMTP server", "127.0.0.1")
                .fill("Sender", "club@example.org")
                .press("Save");
        owner.open("/admin/settings")
                .fill("Introduction", "Old things, kept working.")
                .attach("Logo", Pictures.quarters(home.resolve("logo.png"), 60, 30))
                .fill("Accent colour", "#aa0000")
                .fill("Footer", "[About us](/pages/about)")
                .choose("Time zone", "Europe/Berlin")
                .choose("Language", "Deutsch")
                .press("Save");
    }

    private void keepAnswers(Release release) throws IOException {
        List<String> paths = new ArrayList<>(List.of(
                "/collections",
                "/collections/cameras",
                "/collections/cameras/makers",
                "/posts",
                "/collections/lenses",
                "/collections/lenses/items"));
        Stream.of("", "?show=hidden", "?show=trash", "?q=lodz", "?choices=120&year_to=1955&sort=-money")
                .forEach(query -> paths.add("/collections/cameras/items" + query));
        Stream.of("draft", "scheduled", "trashed").forEach(state -> paths.add("/posts?show=" + state));
        IntStream.of(13, 14, 16).forEach(id -> paths.add("/collections/cameras/items/" + id));
        IntStream.of(4, 5, 6, 9).forEach(id -> paths.add("/posts/" + id));
        String answers = paths.stream()
                .map(path ->
                        "\"" + path + "\": " + send("GET", path, "").toString().replace(api.site(), ""))
                .collect(Collectors.joining(",\n"));
        Files.writeString(
                release.answers(), "{\"token\": \"" + api.token() + "\", \"answers\": {\n" + answers + "\n}}\n");
        Files.write(release.export(), api.download("/collections/cameras/export.csv"));
    }
}
