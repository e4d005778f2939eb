package app.vitrine.transfer.html;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Writes inline content as Markdown, with a newline for each break. What has no safe Markdown syntax stays HTML. */
public final class MarkdownInlines {
    /** An element of our own, whose text is a footnote's number. */
    public static final String FOOTNOTE = "vitrine-footnote";

    private static final Pattern SPACE = Pattern.compile("[ \\t\\r\\n\\f]+");
    private static final Pattern MARK =
            Pattern.compile("[\\\\*`\\[\\]<~|]|&(?=#?\\w+;)|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])");
    private static final Map<String, String> MARKS = Map.of("strong", "**", "em", "*", "del", "~~");
    private static final Set<String> KEPT_AS_HTML = Set.of(
            "strong", "em", "del", "code", "a", "sub", "sup", "kbd", "abbr", "cite", "q", "ins", "u", "mark", "small",
            "var", "samp");

    private final StringBuilder text = new StringBuilder();

    private MarkdownInlines() {}

    static String of(List<Node> nodes) {
        MarkdownInlines inlines = new MarkdownInlines();
        nodes.forEach(inlines::add);
        return inlines.text.toString();
    }

    private static String escape(String words) {
        return MARK.matcher(SPACE.matcher(words).replaceAll(" ")).replaceAll("\\\\$0");
    }

    private void add(Node node) {
        if (node instanceof TextNode words) {
            addWords(words);
        } else if (node instanceof Element element && element.nameIs(FOOTNOTE)) {
            text.append("[^").append(escape(element.text())).append(']');
        } else if (node.nameIs("br")) {
            text.append('\n');
        } else if (node instanceof Element element && element.nameIs("img")) {
            boolean plain = !element.hasAttr("class") && !element.hasAttr("width");
            text.append(
                    plain
                            ? "![" + escape(element.attr("alt")) + "]" + target(element, "src")
                            : oneLine(element.outerHtml()));
        } else if (node instanceof Element element) {
            // Emphasis cannot span paragraphs, so each paragraph gets its own delimiters.
            String[] paragraphs = of(element.childNodes()).split("\n *\n", -1);
            for (int at = 0; at < paragraphs.length; at++) {
                text.append(at > 0 ? "\n\n" : "");
                addAround(element, paragraphs[at]);
            }
        }
    }

    private void addWords(TextNode words) {
        String escaped = escape(words.getWholeText());
        Node previous = words.previousSibling();
        // Directly after a footnote's mark, these would make it a definition or a link.
        text.append(previous != null && previous.nameIs(FOOTNOTE) ? escaped.replaceFirst("^[:(]", "\\\\$0") : escaped);
    }

    /** Whitespace goes outside the delimiters, where Markdown needs it. */
    private void addAround(Element element, String content) {
        String inner = content.strip();
        int start = inner.isEmpty() ? content.length() : content.indexOf(inner);
        text.append(content, 0, start);
        if (!inner.isEmpty()) {
            if (text.length() > 0 && text.charAt(text.length() - 1) == '!' && element.nameIs("a")) {
                text.insert(text.length() - 1, '\\');
            }
            text.append(marked(element, inner));
        }
        text.append(content, start + inner.length(), content.length());
    }

    private String marked(Element element, String inner) {
        String name = element.normalName();
        boolean afterMark = text.length() > 0 && "*~`".indexOf(text.charAt(text.length() - 1)) >= 0;
        if (name.equals("a")) {
            return "[" + inner + "]" + target(element, "href");
        }
        if (name.equals("code")
                && element.childrenSize() == 0
                && !afterMark
                && !element.text().matches(".*[`|].*")) {
            return "`" + element.text() + "`";
        }
        if (MARKS.containsKey(name)
                && !afterMark
                && element.select(name + " " + name + ", strong em, em strong").isEmpty()
                && takesMarks(element, inner)) {
            return MARKS.get(name) + inner + MARKS.get(name);
        }
        if (!KEPT_AS_HTML.contains(name)) {
            return inner;
        }
        String opening = oneLine(element.shallowClone().outerHtml()).replaceFirst("</\\w+>$", "");
        return opening + inner + "</" + name + ">";
    }

    /** CommonMark's flanking rule: a delimiter needs a letter on its inner side, or whitespace on its outer side. */
    private boolean takesMarks(Element element, String inner) {
        Node next = element.nextSibling();
        boolean outermost = element.parents().stream().map(Element::normalName).noneMatch(KEPT_AS_HTML::contains);
        boolean spaceAfter = next == null
                ? outermost
                : next instanceof TextNode words && words.getWholeText().matches("(?s)[ \\n].*");
        boolean spaceBefore = text.length() == 0 ? outermost : " \n".indexOf(text.charAt(text.length() - 1)) >= 0;
        return suitsMark(inner.charAt(0), spaceBefore) && suitsMark(inner.charAt(inner.length() - 1), spaceAfter);
    }

    private static boolean suitsMark(char edge, boolean spaceOutside) {
        return Character.isLetterOrDigit(edge) || (spaceOutside && ".,:;!?()\"“”'’".indexOf(edge) >= 0);
    }

    private static String target(Element element, String attribute) {
        String address =
                oneLine(element.attr(attribute)).replace(" ", "%20").replaceAll("[()<>\\\\|]|&(?=#?\\w+;)", "\\\\$0");
        String title = escape(element.attr("title")).replace("\"", "\\\"");
        return "(" + (address.isEmpty() ? "<>" : address) + (title.isBlank() ? "" : " \"" + title + "\"") + ")";
    }

    private static String oneLine(String html) {
        return SPACE.matcher(html).replaceAll(" ");
    }
}
