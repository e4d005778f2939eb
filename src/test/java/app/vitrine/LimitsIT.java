package app.vitrine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.CollectionTest;
import app.vitrine.support.Pictures;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Input just past the limits of {@code docs/limits.md}, on a server with a 512 MB heap. A hang fails; nothing is timed.
 */
@Timeout(120)
class LimitsIT extends CollectionTest {
    @Test
    void aTextPastItsLengthIsRefusedBesideItsField() {
        addField("Short", "Text");
        addField("Long", "Long text");

        String lengths = """
                /admin/settings | Save | Site name=80, Introduction=1,000, Menu=2,000, Footer=1,000
                /admin/settings/mail | Save | Username=254, Password=1,000
                /admin/settings/security/provider | Save | Name=40, Issuer=500, Client ID=500
                /admin/settings/security/provider | Save | Client secret=1,000
                /admin/users/new | Save | Password=256
                /account | Save | Public name=60
                /account/tokens | Create token | Name=80
                /write | Publish | Title=200, Body=200,000, Excerpt=1,000, Tags=60
                DESIGN | Save | Collection name=40, Word for the maker=40, Word for the name=40
                DESIGN/fields/new | Save | Label=60, Unit=12
                DESIGN/page | Save | Introduction=5,000
                /admin/settings | Save | Credit for the tiles=500
                TABLE/new | Save | Builder=500, Model=1,000, Short=500, Long=20,000
                TABLE/new | Save | Description=20,000, Image URL=2,000""";

        SoftAssertions softly = new SoftAssertions();
        lengths.lines().map(line -> line.split(" \\| ")).forEach(form -> {
            for (String limit : form[2].split(", ")) {
                String label = limit.split("=")[0];
                String most = limit.split("=")[1];
                admin.open(form[0].replace("DESIGN", design).replace("TABLE", table));
                if (label.equals("Unit")) {
                    admin.choose("Type", "Decimal");
                }
                admin.fill(label, "x".repeat(Integer.parseInt(most.replace(",", "")) + 1))
                        .press(form[1]);
                softly.assertThat(admin.problem(label))
                        .as("%s %s", form[0], label)
                        .contains(most);
            }
        });
        softly.assertAll();
    }

    @Test
    void oneThingTooManyIsRefused(@TempDir Path folder) throws IOException {
        ApiClient api = ApiClient.of(admin);
        String collection = list.replace("/catalogue", "/collections");
        int picture = api.upload(
                        "/pictures?filename=a.png",
                        Files.readAllBytes(Pictures.quarters(folder.resolve("a.png"), 31, 17)))
                .json()
                .getInt("id");

        assertThat(api.send("POST", "/posts", "{'title': 'A', 'tags': " + numbered(201, "'t%d'") + "}")
                        .body())
                .contains("200 tags");
        for (String choices : List.of(numbered(501, "'c%d'"), "['" + "c".repeat(101) + "']")) {
            assertThat(api.send(
                                    "POST",
                                    collection + "/fields",
                                    "{'label': 'A', 'type': 'choice', 'choices': " + choices + "}")
                            .body())
                    .contains("500 choices of up to 100");
        }
        assertThat(api.send(
                                "POST",
                                collection + "/items",
                                "{'name': 'A', 'pictures': [{'id': %d, 'alt': '%s'}]}"
                                        .formatted(picture, "a".repeat(301)))
                        .body())
                .contains("300 characters");
        sql.update("""
                with recursive n(at) as (select 1 union all select at + 1 from n where at < 101)
                insert into picture (id, hash, name, width, height, extension)
                select 9000 + at, at, '', 1, 1, 'png' from n""");
        String tooMany = api.send(
                        "POST",
                        collection + "/items",
                        "{'name': 'A', 'pictures': " + numbered(101, "{'id': 9%03d}") + "}")
                .body();
        sql.update("delete from picture where id > 9000 and name = ''");
        assertThat(tooMany).contains("100 pictures");

        for (int field = 0; field < 200; field++) {
            assertThat(api.send("POST", collection + "/fields", "{'label': 'F" + field + "'}")
                            .status())
                    .isEqualTo(201);
        }
        assertThat(api.send("POST", collection + "/fields", "{'label': 'Last'}").body())
                .contains("200 fields");
    }

    @Test
    void tokensAreLimitedInNumberAndInRate() {
        admin.open("/account/tokens");
        List<String> answers = IntStream.range(0, 62)
                .mapToObj(token ->
                        admin.fill("Name", "No. " + token).press("Create token").alert())
                .toList();

        assertThat(answers.get(49)).isEmpty();
        assertThat(answers.get(50)).contains("50 tokens");
        assertThat(answers.get(61)).contains("Too many tries");
    }

    @Test
    void hugePageNumbersAndVeryLongSearchesAndAddressesAreRefused() {
        for (String path : List.of(
                "/blog?", "/search?q=a&", list + "?", table + "?", "/admin/users?", "/admin/audit?", "/admin/media?")) {
            for (String page : List.of("999999999", "2147483648", "9".repeat(4000))) {
                assertThat(admin.get(path + "page=" + page).status()).as(path).isEqualTo(404);
            }
        }
        for (String path : List.of("/search", "/blog", list, table)) {
            assertThat(admin.get(path + "?q=" + "a+".repeat(3000)).text())
                    .as(path)
                    .contains("up to 200 characters");
        }
    }

    @Test
    void aBodyOrAnAddressPastItsSizeIsRefusedUnread() throws IOException {
        Browser author = loggedIn(Role.AUTHOR);
        String files = "Content-Type: multipart/form-data; boundary=a\r\nContent-Length: ";

        assertThat(statusOf("POST /club/write", author, files + (250 * 1024 * 1024 + 1)))
                .isEqualTo("413");
        assertThat(statusOf("POST /club/write", admin, files + (50_000L * 1024 * 1024 + 1)))
                .isEqualTo("413");
        assertThat(statusOf("GET /club/search?q=" + "a".repeat(9000), admin, "Accept: */*"))
                .isIn("400", "414");
    }

    @Test
    void aFormOfTooManyPartsIsRefused() throws IOException {
        String body = "--a\r\nContent-Disposition: form-data; name=\"x\"\r\n\r\n\r\n".repeat(2001) + "--a--";

        assertThat(statusOf(
                        "POST /club/write",
                        admin,
                        "Content-Type: multipart/form-data; boundary=a\r\nContent-Length: " + body.length() + "\r\n\r\n"
                                + body))
                .isEqualTo("413");
    }

    @Test
    void aWordPressExportPastItsSizeOrDepthIsRefused() {
        ApiClient api = ApiClient.of(admin);
        String start = "<rss><channel><wp:wxr_version>1.2</wp:wxr_version><item>";

        assertThat(api.upload("/imports/wordpress", new byte[200 * 1024 * 1024 + 1])
                        .body())
                .contains("larger than 200 MB");
        assertThat(api.upload(
                                "/imports/wordpress",
                                (start + "<a>".repeat(100_000) + "</a>".repeat(100_000) + "</item></channel></rss>")
                                        .getBytes(UTF_8))
                        .status())
                .isEqualTo(422);
        String item = "<title>A</title><wp:post_id>1</wp:post_id><content:encoded>" + "a ".repeat(1_000_001)
                + "</content:encoded></item></channel></rss>";
        assertThat(api.upload("/imports/wordpress?dry_run=true", (start + item).getBytes(UTF_8))
                        .body())
                .contains("longer than 200,000");
    }

    @ParameterizedTest
    @ValueSource(strings = {">", "- ", "1. > ", "*a ", "[", "![a](", "<div>", "<b><i>", "`a``", "|a", "[^a]"})
    void markdownNestedAsDeepAsAPostAllowsIsStoredAndShown(String mark) {
        ApiClient api = ApiClient.of(admin);
        String body = mark.repeat(190_000 / mark.length()) + "heart";

        JsonObject post = api.send("POST", "/posts", "{'title': 'Deep', 'draft': true, 'body': '" + body + "'}")
                .json();

        assertThat(api.get("/posts/" + post.getInt("id")).json().getString("html"))
                .contains("heart");
    }

    private static String numbered(int count, String format) {
        return IntStream.rangeClosed(1, count).mapToObj(format::formatted).collect(Collectors.joining(",", "[", "]"));
    }

    /** Sends no more than is given, whatever length it announces. */
    private String statusOf(String request, Browser as, String rest) throws IOException {
        try (Socket socket = new Socket("127.0.0.1", URI.create(address()).getPort())) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\nHost: 127.0.0.1\r\nCookie: vitrine_login="
                                    + as.loginCookie().getValue() + "\r\n" + rest + "\r\n\r\n")
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9);
        }
    }

    @Test
    void aListPageRefusesTooManyFilterValues() {
        IntFunction<String> years = count -> IntStream.range(0, count)
                .mapToObj(at -> "year=" + (1700 + at))
                .collect(Collectors.joining("&", "?", ""));

        assertThat(anonymous().get(BIKES + years.apply(50)).source())
                .contains("1749")
                .hasSizeLessThan(100_000);
        for (String path : List.of(
                BIKES + years.apply(51), BIKES + "/by/maker" + years.apply(51), BIKES + "?x=" + "y".repeat(3000))) {
            Browser reader = anonymous().get(path);
            assertThat(reader.status()).isEqualTo(400);
            assertThat(reader.text()).contains("too many filters");
        }
    }

    @Test
    void markdownThatExpandsTooFarIsRefusedBesideItsField() {
        Browser owner = loggedIn(Role.ADMIN);
        String text = "[a]: https://example.org/" + "x".repeat(470) + "\n\n" + "[a] ".repeat(120);

        assertThat(owner.open("/write")
                        .fill("Title", "Links")
                        .fill("Body", text)
                        .press("Publish")
                        .problem("Body"))
                .contains("ten times");
        assertThat(owner.open(ADMIN_BIKES + "/new")
                        .fill("Maker", "A")
                        .fill("Model", "B")
                        .fill("Description", text)
                        .press("Save")
                        .problem("Description"))
                .contains("ten times");
        assertThat(owner.open("/admin/settings")
                        .fill("Footer", text)
                        .press("Save")
                        .problem("Footer"))
                .contains("ten times");
    }
}
