package app.vitrine.transfer.html;

import static java.util.Objects.requireNonNull;

import app.vitrine.platform.text.Anchors;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Slugs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * Reduces a post's HTML to plain structure: it adds the paragraphs that WordPress adds on display, and removes theme
 * markup.
 */
public final class HtmlCleaner {
    static final String BLOCKS =
            "p, div, h1, h2, h3, h4, h5, h6, ul, ol, li, dl, dt, dd, pre, blockquote, figure, figcaption, table, "
                    + "caption, thead, tbody, tfoot, tr, td, th, hr, address, section, details, summary";

    private static final int MAX_DEPTH = 40;
    private static final int COLUMN_WIDTH = 640;
    private static final Pattern LIVE_BLOCK = Pattern.compile("<!-- wp:([a-z/-]+) (?:\\{[^>]*} )?/-->");
    private static final Pattern BACKGROUND = Pattern.compile("url\\(['\"]?([^)'\"]+)");
    private static final Set<String> KEPT_ATTRIBUTES =
            Set.of("href", "src", "alt", "title", "width", "colspan", "rowspan", "start", "class");

    private final Element body;
    private final Consumer<Message> skipped;

    private HtmlCleaner(Element body, Consumer<Message> skipped) {
        this.body = body;
        this.skipped = skipped;
    }

    /** {@code addresses} gives what each link and picture is to point at. */
    public static Element tidy(String html, UnaryOperator<String> addresses, Consumer<Message> skipped) {
        LIVE_BLOCK
                .matcher(html)
                .results()
                .forEach(block -> skipped.accept(
                        block.group(1).equals("block")
                                ? Message.of("wordpress.skip.missingBlock")
                                : Message.of("wordpress.skip.block", block.group(1))));
        HtmlCleaner old = new HtmlCleaner(Jsoup.parseBodyFragment(html).body(), skipped);
        requireNonNull(old.body.ownerDocument()).outputSettings().prettyPrint(false);
        old.flattenDeepNesting();
        old.replaceWhatCannotBeShown();
        if (!html.contains("<!-- wp:")) {
            old.breakLines();
        }
        old.linkToHeadings();
        old.arrangePictures();
        old.dropDecoration(addresses);
        return old.body;
    }

    static boolean isBlock(@Nullable Node node) {
        return node instanceof Element element && (", " + BLOCKS + ",").contains(", " + element.normalName() + ",");
    }

    /** The steps after this one recurse. */
    private void flattenDeepNesting() {
        List<Element> tooDeep = new ArrayList<>();
        body.traverse((node, depth) -> {
            if (depth == MAX_DEPTH && node instanceof Element element) {
                tooDeep.add(element);
            }
        });
        tooDeep.forEach(element -> element.text(element.text()));
    }

    private void replaceWhatCannotBeShown() {
        for (Element player : body.select("iframe, video, audio, embed, object")) {
            String address = player.hasAttr("data")
                    ? player.attr("data")
                    : player.select("[src]").attr("src");
            skipped.accept(
                    address.isEmpty()
                            ? Message.of("wordpress.skip.element", player.normalName())
                            : Message.of("wordpress.skip.player"));
            player.replaceWith(new Element("p")
                    .appendChild(new Element("a").attr("href", address).text(address)));
        }
        for (Element unwanted : body.select("script, style, form, svg, button, input, select, textarea, noscript")) {
            skipped.accept(Message.of("wordpress.skip.element", unwanted.normalName()));
            unwanted.remove();
        }
        for (Element cover : body.select("[style*=url(]")) {
            BACKGROUND
                    .matcher(cover.attr("style"))
                    .results()
                    .findFirst()
                    .filter(any -> cover.select("img").isEmpty())
                    .ifPresent(url ->
                            cover.before(new Element("p").appendChild(new Element("img").attr("src", url.group(1)))));
        }
        body.nodeStream(Comment.class).toList().forEach(Node::remove);
    }

    /** In a classic post, a line end is a break and a blank line a new paragraph. Two breaks stand for that here. */
    private void breakLines() {
        for (TextNode text : body.nodeStream(TextNode.class).toList()) {
            if (requireNonNull(text.parent()).closest("pre") != null
                    || !text.getWholeText().contains("\n")) {
                continue;
            }
            String[] lines = text.getWholeText().replace("\r", "").split("\n", -1);
            Node previous = text.previousSibling();
            boolean afterBreak = previous != null && previous.nameIs("br");
            if (!text.isBlank() || !(isEdge(text, previous) || isEdge(text, text.nextSibling()))) {
                withBreaks(lines, afterBreak && lines[0].isBlank()).forEach(text::before);
                text.remove();
            }
        }
    }

    private static List<Node> withBreaks(String[] lines, boolean firstIsBroken) {
        List<Node> nodes = new ArrayList<>();
        for (int at = 0; at < lines.length; at++) {
            if (at > (firstIsBroken ? 1 : 0)) {
                nodes.add(new Element("br"));
            }
            nodes.add(new TextNode(lines[at]));
        }
        return nodes;
    }

    private static boolean isEdge(TextNode text, @Nullable Node neighbour) {
        return isBlock(neighbour == null ? text.parent() : neighbour);
    }

    /** Ids are not kept, so a link to one at a heading is given the anchor that the heading will have here. */
    private void linkToHeadings() {
        Map<String, String> anchors = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (Element heading : body.select("h1, h2, h3, h4, h5, h6")) {
            String anchor = Slugs.unique(Anchors.idOf(heading.text()), "section", taken::contains);
            taken.add(anchor);
            Stream.concat(
                            Stream.of(heading),
                            Stream.ofNullable(heading.previousElementSibling()).filter(before -> !before.hasText()))
                    .flatMap(element -> element.select("[id], a[name]").stream())
                    .forEach(target -> anchors.put(
                            "#" + (target.hasAttr("id") ? target.id() : target.attr("name")), "#" + anchor));
        }
        body.select("a[href^=#]")
                .forEach(link -> link.attr("href", anchors.getOrDefault(link.attr("href"), link.attr("href"))));
    }

    private void arrangePictures() {
        for (Element gallery : body.select(".wp-block-gallery, .gallery:has(img)")) {
            gallery.tagName("figure").attr("class", "picture-grid");
            gallery.select("ul, li, div").stream()
                    .filter(part -> !part.equals(gallery))
                    .forEach(Element::unwrap);
            gallery.select("dl").tagName("figure");
            gallery.select("dd").tagName("figcaption");
            gallery.select("dt").unwrap();
            gallery.select("br").remove();
        }
        body.select("div.wp-caption").tagName("figure");
        body.select("p.wp-caption-text").tagName("figcaption");
        body.select("figure").stream()
                .filter(figure -> figure.select("img").isEmpty())
                .forEach(figure -> {
                    figure.children().stream()
                            .filter(child -> child.nameIs("figcaption"))
                            .forEach(caption -> caption.tagName("p"));
                    figure.tagName("div");
                });
        body.select("figcaption").stream().filter(caption -> !caption.hasText()).forEach(Element::remove);
    }

    private void dropDecoration(UnaryOperator<String> addresses) {
        Map.of("b", "strong", "i", "em", "strike", "del", "s", "del", "tt", "code", "acronym", "abbr", "center", "div")
                .forEach((old, plain) -> body.getElementsByTag(old).tagName(plain));
        body.select("span, font, big, a:not([href]), img:not([src])").unwrap();
        for (Element element : body.getAllElements()) {
            String look = element.is("figure, img") ? look(element) : "";
            element.attributes().asList().stream()
                    .map(Attribute::getKey)
                    .filter(name -> !KEPT_ATTRIBUTES.contains(name))
                    .forEach(element::removeAttr);
            element.removeAttr("class");
            if (!look.isEmpty()) {
                element.attr("class", look);
            }
            // A width matters only for a picture that is narrower than the text.
            if (!element.nameIs("img")
                    || !element.attr("width").matches("\\d{1,3}")
                    || Integer.parseInt(element.attr("width")) >= COLUMN_WIDTH - 60) {
                element.removeAttr("width");
            }
            Stream.of("href", "src")
                    .filter(element::hasAttr)
                    .forEach(name -> element.attr(
                            name, addresses.apply(element.attr(name).strip())));
        }
    }

    private static String look(Element element) {
        return element.hasClass("picture-grid")
                ? "picture-grid"
                : Stream.of("left", "center", "right")
                        .filter(side -> element.hasClass("align" + side))
                        .map(side -> "align-" + side)
                        .findFirst()
                        .orElse("");
    }
}
