package app.vitrine.platform.web.cache;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.Browser;
import app.vitrine.support.PageTest;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.htmlunit.util.Cookie;
import org.junit.jupiter.api.Test;

class PageCacheIT extends PageTest {
    private long statements() {
        return Long.parseLong(anonymous().get("/statements").source());
    }

    @Test
    void aStoredPageNeedsNoQueryAndHonoursETagHeadAndGzip() {
        Browser author = loggedIn(Role.AUTHOR);
        publish(author, unique("Stored"), "Text");
        String post = author.path();
        Browser reader = anonymous().get(post);
        String tag = reader.header("ETag");
        String page = reader.source();
        long before = statements();

        assertThat(reader.get(post).header("Content-Encoding")).isEqualTo("gzip");
        assertThat(reader.send("GET", post, Map.of(), Map.of("Accept-Encoding", "gzip;q=0"))
                        .header("Content-Encoding"))
                .isNull();
        assertThat(reader.source()).isEqualTo(page);
        assertThat(reader.header("Content-Security-Policy")).isNotEmpty();
        assertThat(reader.send("GET", post, Map.of(), Map.of("If-None-Match", tag))
                        .status())
                .isEqualTo(304);
        assertThat(reader.send("HEAD", post, Map.of(), Map.of()).header("ETag")).isEqualTo(tag);
        assertThat(statements()).isEqualTo(before);

        author.follow("Edit").fill("Body", "Changed").press("Save");
        assertThat(reader.send("GET", post, Map.of(), Map.of("If-None-Match", tag))
                        .source())
                .contains("Changed");
    }

    @Test
    void loginsAndDraftsLeaveStoredPagesValidUntilTheDraftIsPublished() {
        String title = unique("Draft");
        String author = newUser(Role.AUTHOR);
        Browser reader = anonymous();
        List<String> pages = List.of("/", "/blog", BIKES, "/sitemap.xml");
        pages.forEach(reader::get);

        Browser writer = loggedIn(author)
                .open("/write")
                .fill("Title", title)
                .fill("Tags", title)
                .press("Save draft");
        writer.fill("Body", "More").press("Save draft");
        long before = statements();
        pages.forEach(reader::get);

        assertThat(statements()).isEqualTo(before);
        String form = writer.press("Publish").link("Edit");
        assertThat(reader.open("/blog").texts("h2")).contains(title);
        writer.open(form.replaceFirst("^/club", "")).press("Unpublish");
        assertThat(reader.open("/blog").texts("h2")).doesNotContain(title);
    }

    @Test
    void aPostCostsTheCatalogueNoCountsAndAnItemRenewsThem() {
        Browser editor = loggedIn(Role.EDITOR);
        String maker = unique("Maker");
        String list = BIKES + "?maker=" + maker;
        addBike(editor, maker, unique("First"));
        anonymous().open(list);
        publish(editor, unique("Post"), "Text");
        anonymous().open("/blog");

        long start = statements();
        anonymous().open(list);
        long afterAPost = statements() - start;
        anonymous().open(list + "&page=1");

        assertThat(statements() - start).isEqualTo(2 * afterAPost);
        addBike(editor, maker, unique("Second"));
        assertThat(anonymous().open(list).texts(".card")).hasSize(2);
    }

    @Test
    void anotherProcessIsNoticedOnEitherSideOfTheSitesOwnCommit() {
        String title = unique("Title");
        String user = newUser(Role.AUTHOR);
        publish(loggedIn(user), title, "Text");
        Browser login = anonymous().open("/login").fill("Username", user).fill("Password", PASSWORD);
        anonymous().open("/blog");

        login.press("Log in");
        sql.update("update post set title = title || 'A' where title = ?", title);

        assertThat(anonymous().open("/blog").texts("h2")).contains(title + "A");
        sql.update("update post set title = title || 'B' where title = ?", title + "A");
        login.press("Log out");
        assertThat(anonymous().open("/blog").texts("h2")).contains(title + "AB");
    }

    @Test
    void moreVisitorsThanCanBeRenderedAtOnceEachGetTheirOwnPage() {
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        anonymous().open(BIKES + "?q=warm");
        Map<String, CompletableFuture<HttpResponse<String>>> answers = Stream.generate(() -> unique("word"))
                .limit(80)
                .collect(Collectors.toMap(
                        word -> word,
                        word -> client.sendAsync(
                                HttpRequest.newBuilder(URI.create(address() + BIKES + "?q=" + word))
                                        .timeout(Duration.ofMinutes(1))
                                        .build(),
                                HttpResponse.BodyHandlers.ofString())));

        answers.forEach((word, answer) -> {
            // A slow machine may have to refuse some.
            assertThat(answer.join().body()).containsAnyOf(word, "too many visitors");
            assertThat(answer.join().headers().allValues("Content-Security-Policy"))
                    .hasSize(1);
        });
    }

    @Test
    void nobodyGetsAnothersPage() {
        String first = newUser(Role.AUTHOR);
        Browser author = loggedIn(first).open("/write").fill("Title", first).press("Save draft");
        Browser second = loggedIn(Role.MEMBER);

        for (int round = 0; round < 2; round++) {
            assertThat(author.open("/blog").source()).contains(first);
            assertThat(anonymous().open("/blog").source()).doesNotContain(first, "Log out");
            assertThat(second.open("/blog").source()).contains("Log out").doesNotContain(first);
            assertThat(author.open("/blog/" + first).status()).isEqualTo(200);
            assertThat(anonymous().open("/blog/" + first).status()).isEqualTo(404);
        }
    }

    @Test
    void aNoticeAndAFormsTokenStayWithTheirBrowser() {
        assertThat(loggedIn(Role.MEMBER).press("Log out").notice()).isNotEmpty();

        Browser reader = anonymous().open("/");
        assertThat(reader.notice()).isEmpty();
        assertThat(reader.cookies()).isEmpty();
        assertThat(reader.open("/login").fieldsOf("Log in"))
                .isNotEqualTo(anonymous().open("/login").fieldsOf("Log in"));
        assertThat(reader.cookies()).extracting(Cookie::getName).containsExactly("vitrine_browser");
    }

    @Test
    void aChangeByAnotherProcessEmptiesItToo() {
        String title = unique("Before");
        publish(loggedIn(Role.AUTHOR), title, "Text");
        anonymous().open("/blog");

        sql.update("update post set title = 'After' || title where title = ?", title);

        assertThat(anonymous().open("/blog").texts("h2")).contains("After" + title);
    }

    @Test
    void aRememberedListFollowsItsPostsAndTheTimeZone() {
        String title = unique("Listed");
        Browser author = loggedIn(Role.AUTHOR);
        publish(author, title, "Text");
        assertThat(author.open("/blog").texts("h2")).contains(title);

        sql.update("update post set title = '<b>' || title, published_at = 86400000 where title = ?", title);
        String own = "/authors/"
                + sql.text(
                        "select username from account a join post on author_id = a.id where title = ?", "<b>" + title);
        String zone = sql.text("select time_zone from site");
        try {
            sql.update("update site set time_zone = 'UTC'");
            assertThat(author.open(own).text()).contains("<b>" + title, "2 January 1970");
            sql.update("update site set time_zone = 'America/Lima'");
            assertThat(author.open(own).text()).contains("1 January 1970");
        } finally {
            sql.update("update site set time_zone = ?", zone);
        }
    }

    @Test
    void theSitemapIsBuiltOnceWhateverTheRequestAdds() {
        Browser member = loggedIn(Role.MEMBER);
        // The lookup of its login is cached by this.
        member.get("/robots.txt");
        String map = anonymous().get("/sitemap.xml").source();
        String before = anonymous().get("/statements").source();

        assertThat(Stream.of("/sitemap.xml?anything", "/sitemap.xml?a=b", "/sitemap.xml/", "/sitemap%2Exml")
                        .map(path -> anonymous().get(path).source()))
                .containsOnly(map);
        assertThat(member.get("/sitemap.xml").source()).isEqualTo(map);
        assertThat(anonymous().get("/statements").source()).isEqualTo(before);
    }
}
