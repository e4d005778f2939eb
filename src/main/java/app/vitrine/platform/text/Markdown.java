package app.vitrine.platform.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.owasp.html.HtmlPolicyBuilder;
import org.owasp.html.PolicyFactory;

/** Markdown with its sanitised HTML. It is rendered when it is saved, so that showing it costs nothing. */
public final class Markdown {
    private static final int MAX_NESTING = 50;
    private static final int MAX_HTML_NESTING = 200;
    private static final List<Extension> EXTENSIONS = List.of(
            TablesExtension.create(),
            StrikethroughExtension.create(),
            AutolinkExtension.create(),
            FootnotesExtension.create());
    private static final Parser PARSER = Parser.builder()
            .extensions(EXTENSIONS)
            .maxOpenBlockParsers(MAX_NESTING)
            .maxInlineNesting(MAX_NESTING)
            .build();
    private static final HtmlRenderer RENDERER =
            HtmlRenderer.builder().extensions(EXTENSIONS).build();

    // No style, and only these ids and classes: with others an author could imitate or cover the site's own controls.
    private static final PolicyFactory SANITISER = new HtmlPolicyBuilder()
            .allowElements("p", "br", "hr", "div", "blockquote", "pre", "h1", "h2", "h3", "h4", "h5", "h6")
            .allowElements("ul", "ol", "li", "dl", "dt", "dd", "figure", "figcaption", "details", "summary")
            .allowElements("table", "caption", "thead", "tbody", "tfoot", "tr", "th", "td", "a", "img")
            .allowElements("em", "strong", "b", "i", "u", "s", "del", "ins", "mark", "small", "sub", "sup")
            .allowElements("code", "kbd", "abbr", "cite", "q", "section", "address", "var", "samp")
            .allowUrlProtocols("http", "https", "mailto", "tel")
            .allowAttributes("href")
            .onElements("a")
            .allowAttributes("src", "alt")
            .onElements("img")
            .allowAttributes("title")
            .onElements("a", "img", "abbr")
            .allowAttributes("width", "height", "start", "colspan", "rowspan")
            .matching(Pattern.compile("\\d{1,9}"))
            .onElements("img", "ol", "th", "td")
            .allowAttributes("align")
            .matching(true, "left", "center", "right")
            .onElements("th", "td")
            .allowAttributes("id")
            .matching(Pattern.compile("fn(ref)?-[^\\s\"<>]{1,100}"))
            .onElements("a", "li")
            .allowAttributes("class")
            .matching(Pattern.compile(
                    "footnotes|footnote-(back)?ref|language-\\S{1,40}|align-(left|center|right)|picture-grid"))
            .onElements("section", "sup", "a", "code", "figure", "img")
            .allowAttributes("aria-label")
            .matching(Pattern.compile("Back to reference [\\d-]{1,9}"))
            .onElements("a")
            .toFactory();

    private final String source;
    private final String html;

    public Markdown(String source) {
        this(source, source.isEmpty() ? "" : SANITISER.sanitize(render(source)));
    }

    private Markdown(String source, String html) {
        this.source = source;
        this.html = html;
    }

    /** As it was rendered when it was saved. */
    public static Markdown stored(String source, String html) {
        return new Markdown(source, html);
    }

    public String source() {
        return source;
    }

    public String html() {
        return html;
    }

    /** The words of rendered Markdown, on one line. */
    public static String plainText(String html) {
        return html.isEmpty() ? "" : Text.line(Jsoup.parseBodyFragment(html).text());
    }

    /** The sanitiser drops whatever lies deeper than 256 elements, which tags that are never closed can bring about. */
    private static String render(String source) {
        String html = RENDERER.render(PARSER.parse(source));
        if (source.indexOf('<') < 0) {
            return html;
        }
        Document document = Jsoup.parseBodyFragment(html);
        List<Element> deepest = new ArrayList<>();
        document.body().traverse((node, depth) -> {
            if (depth == MAX_HTML_NESTING && node instanceof Element element) {
                deepest.add(element);
            }
        });
        deepest.forEach(element -> element.text(element.text()));
        document.outputSettings().prettyPrint(false);
        return deepest.isEmpty() ? html : document.body().html();
    }
}
