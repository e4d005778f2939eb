package app.vitrine.transfer.wordpress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import app.vitrine.blog.PostDraft;
import app.vitrine.blog.PostStatus;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Markdown;
import app.vitrine.transfer.html.HtmlCleaner;
import app.vitrine.transfer.html.MarkdownBlocks;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConversionTest {

    private final ReportBuilder findings = new ReportBuilder();

    private List<ConvertedPost> convert(String export) throws IOException {
        return Exports.convert(export, findings);
    }

    private PostDraft post(String title, String html, String more) throws IOException {
        return convert(Exports.of(
                        "old.example",
                        Exports.post(1, title, html, more),
                        Exports.attachment(2, 1, "https://old.example/a.jpg")))
                .get(0)
                .draft();
    }

    private String reasons() {
        return findings.report().skipped().toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '^', textBlock = """
            One¶two¶¶<em>Three,</em> four ¦ One\\¶two¶¶*Three,* four
            A¶<pre>  x¶¶ [gallery] *y*</pre>¶B ¦ A¶¶```¶  x¶¶ [gallery] *y*¶```¶¶B
            <!-- wp:paragraph -->¶<p class="a">One¶two</p>¶<!-- /wp:paragraph --> ¦ One two
            <ul>¶<li>a<ol><li>b</li></ol></li>¶<li>c</li></ul> ¦ - a¶  1. b¶- c
            <h2>Hi <b>there</b></h2><blockquote>a¶¶b</blockquote> ¦ ## Hi **there**¶¶> a¶> ¶> b
            1. not a *list* &lt;b&gt; snake_case ¦ 1\\. not a \\*list\\* \\<b> snake_case
            <a href="https://old.example/?p=7">x</a> <a href="/other">y</a> ¦ [x](/?p=7) [y](https://old.example/other)
            [embed]https://v.example/1[/embed] ¦ [https://v.example/1](https://v.example/1)
            <table><tr><th>a</th></tr><tr><td>b|c</td></tr></table> ¦ | a |¶|---|¶| b\\|c |
            """)
    void htmlBecomesMarkdown(String html, String markdown) throws IOException {
        assertThat(post("Title", html.replace('¶', '\n'), "").body()).isEqualTo(markdown.replace('¶', '\n'));
    }

    @Test
    void shortcodesAreConvertedOrReported() throws IOException {
        String body = post(
                        "Title",
                        "[caption align=\"alignleft\"]<img src=\"b.jpg\" width=\"200\"> A <i>bike"
                                + "</i>[/caption]\n\n[gallery]\n\n[map zoom=3]"
                                + "<!-- wp:latest-posts /--><script>x()</script>",
                        "")
                .body();

        assertThat(Markdown.render(body).orElseThrow().html())
                .contains(
                        "<figure class=\"align-left\">",
                        "A <em>bike</em> </figcaption>",
                        "picture-grid",
                        "https://old.example/a.jpg")
                .doesNotContain("x()");
        assertThat(body).contains("map zoom=3");
        assertThat(reasons()).contains("[map]", "latest-posts", "“script”").doesNotContain("[gallery]", "[caption]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Tom &amp; Jerry|Tom & Jerry",
                "&amp;amp; &#8217;|&amp; ’",
                "<em>A</em> <3 &lt;b&gt;|A <3 <b>",
                "''|Untitled"
            })
    void entitiesInATitleAreDecodedOnce(String stored, String title) throws IOException {
        assertThat(post(stored, "", "").title()).isEqualTo(title);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <x/>                                                    | PUBLISHED | 2015-06-01T12:00:00Z
            <wp:post_date_gmt>0000-00-00 00:00:00</wp:post_date_gmt> | PUBLISHED | 2015-06-01T12:00:00Z
            <wp:status>draft</wp:status><wp:post_date>0000-00-00 00:00:00</wp:post_date> | DRAFT |
            <wp:status>pending</wp:status>                          | DRAFT     |
            <wp:status>trash</wp:status>                            | TRASHED   |
            <wp:status>private</wp:status>                          | DRAFT     | 2015-06-01T12:00:00Z
            <wp:post_password>x</wp:post_password>                  | DRAFT     | 2015-06-01T12:00:00Z
            <wp:status>future</wp:status><wp:post_password>x</wp:post_password> | DRAFT | 2015-06-01T12:00:00Z
            """)
    void statesAndDatesCarryOverAndNothingSecretIsPublic(String more, PostStatus status, Instant at)
            throws IOException {
        assertThat(post("Title", "", more).publishing())
                .extracting(PostDraft.Publishing::status, PostDraft.Publishing::at)
                .containsExactly(status, at);
    }

    @Test
    void strayTextAndControlCharactersAreRemovedAndCounted() throws IOException {
        String export = "\uFEFFWarning: <b>x</b>\n"
                + Exports.of(
                        "old.example",
                        Exports.post(1, "A\u0003", "B\u000b", "<excerpt:encoded>C&#x8;&nbsp;D</excerpt:encoded>"))
                + "<!-- cached";

        assertThat(convert(export).get(0).draft())
                .extracting(PostDraft::title, PostDraft::body, PostDraft::excerpt)
                .containsExactly("A", "B", "C D");
        assertThat(findings.report().warnings())
                .containsExactly(
                        "17 characters before the XML declaration were removed.", "3 control characters were removed.");
    }

    @Test
    void whatIsNoExportIsRefusedWithItsCause() {
        String whole = Exports.of("old.example", Exports.post(1, "A", "B", ""));
        Map.of(
                        "not a WordPress export", "Make,Model\n",
                        "This is not a", "<rss><channel><title>A feed</title></channel></rss>",
                        "format 2.0", whole.replace("1.2", "2.0"),
                        "cut off near line 2", whole.substring(0, whole.length() - 40),
                        "document type",
                                whole.replace("<rss>", "<!DOCTYPE rss [<!ENTITY x SYSTEM 'missing.txt'>]><rss>"),
                        "longer than 10,000,000",
                                Exports.of("old.example", Exports.post(1, "A", "x".repeat(10_100_000), "")))
                .forEach((cause, export) -> assertThat(
                                catchThrowableOfType(InvalidException.class, () -> convert(export))
                                        .reason()
                                        .text())
                        .contains(cause));
    }

    @Test
    void endlessNestingIsSurvived() throws IOException {
        assertThat(post("Title", "<div><blockquote><b>".repeat(5000) + "heart", "")
                        .body())
                .contains("heart");
    }

    @Property(seed = "53", tries = 1000)
    void noCharacterOfTheTextIsLostOrAdded(@ForAll("html") String html) {
        String markdown = MarkdownBlocks.of(HtmlCleaner.tidy(html, address -> address, reason -> {}));

        assertThat(Markdown.plainText(Markdown.render(markdown).orElseThrow().html())
                        .replace(" ", ""))
                .as(markdown)
                .isEqualTo(Jsoup.parseBodyFragment(html).text().replaceAll("\\s", ""));
    }

    @Provide
    Arbitrary<String> html() {
        String pieces = "a§b c§ §\n§\n\n§*§_§`§#§-§+§1.§!§[§]§(§)§\\§|§~§=§,§&lt;§&gt;§&amp;§amp;§<b>§</b>§<i>§</i>"
                + "§<code>§</code>§<a href='/x(y'>§</a>§<br>§<p>§</p>§<ul><li>§<li>§</ul>§<blockquote>§</blockquote>"
                + "§<h2>§</h2>§<pre>§</pre>§<del>§</del>";
        return Arbitraries.of(pieces.split("§")).list().ofMaxSize(14).map(parts -> String.join("", parts));
    }

    @Test
    void aLinkToAnIdAtAHeadingLeadsToThatHeading() {
        Element post = HtmlCleaner.tidy(
                "<a href='#m'>1</a><a href='#f'>2</a><h2 id='m'>The Engine</h2><a name='f'></a><h2>Frame</h2>",
                address -> address,
                skipped -> {});

        assertThat(post.select("a").eachAttr("href")).containsExactly("#the-engine", "#frame");
    }
}
