package app.vitrine.transfer.html;

import app.vitrine.platform.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Writes tidied HTML as Markdown that a person can edit. A block that Markdown has no form for stays HTML. */
public final class MarkdownBlocks {
    private static final Pattern LIKE_BLOCK_MARK = Pattern.compile("^(?:\\d+(?=[.)](?: |$))|(?=[#>+=:-]))");
    private static final Pattern LONE_TAG = Pattern.compile("<img [^>]*>");

    private final List<String> blocks = new ArrayList<>();
    private final List<Node> run = new ArrayList<>();

    private MarkdownBlocks() {}

    public static String of(Element parent) {
        return String.join("\n\n", blocksOf(parent));
    }

    private static List<String> blocksOf(Element parent) {
        MarkdownBlocks written = new MarkdownBlocks();
        written.addChildren(parent);
        return written.blocks;
    }

    private void addChildren(Element parent) {
        for (Node node : parent.childNodes()) {
            if (node instanceof Element element
                    && (HtmlCleaner.isBlock(element) || element.selectFirst(HtmlCleaner.BLOCKS) != null)) {
                endParagraph();
                add(element);
            } else {
                run.add(node);
            }
        }
        endParagraph();
    }

    private void add(Element block) {
        switch (block.normalName()) {
            case "h1", "h2", "h3", "h4", "h5", "h6" -> addHeading(block);
            case "ul", "ol" -> addList(block);
            case "blockquote" -> addText(of(block).replaceAll("(?m)^", "> "));
            case "pre" -> addCode(block);
            case "hr" -> blocks.add("* * *");
            case "table" -> blocks.add(table(block).orElseGet(() -> html(block)));
            case "figure" -> addFigure(block);
            case "dl", "details", "address" -> blocks.add(html(block));
            default -> addChildren(block);
        }
    }

    private void addText(String text) {
        if (!text.replace(">", "").isBlank()) {
            blocks.add(text);
        }
    }

    private void endParagraph() {
        for (String paragraph : MarkdownInlines.of(run).split("\n *\n", -1)) {
            List<String> lines = paragraph
                    .lines()
                    .map(String::strip)
                    .filter(line -> !Text.line(line).isEmpty())
                    .map(line -> LIKE_BLOCK_MARK.matcher(line).replaceFirst("$0\\\\"))
                    .toList();
            String text = String.join("\\\n", lines);
            if (!text.isEmpty()) {
                // Alone, the tag would be a block without a paragraph's spacing.
                blocks.add(LONE_TAG.matcher(text).matches() ? "<p>" + text + "</p>" : text);
            }
        }
        run.clear();
    }

    private void addHeading(Element heading) {
        String text = MarkdownInlines.of(heading.childNodes())
                .replace('\n', ' ')
                .strip()
                .replaceFirst("#$", "\\\\#");
        if (!text.isEmpty()) {
            blocks.add("#".repeat(heading.normalName().charAt(1) - '0') + " " + text);
        }
    }

    private void addList(Element list) {
        int number = list.attr("start").matches("\\d{1,6}") ? Integer.parseInt(list.attr("start")) : 1;
        // Markdown would merge two adjacent lists, unless their markers differ.
        boolean second = !blocks.isEmpty() && blocks.get(blocks.size() - 1).matches("(?s)(-|\\d+\\.) .*");
        List<String> entries = new ArrayList<>();
        for (Node child : list.childNodes()) {
            Element entry = child instanceof Element element && element.nameIs("li")
                    ? element
                    : new Element("li").appendChild(child.clone());
            List<String> parts = blocksOf(entry);
            if (!parts.isEmpty()) {
                String mark = list.nameIs("ul") ? (second ? "+ " : "- ") : number++ + (second ? ") " : ". ");
                entries.add(entry(mark, parts));
            }
        }
        addText(String.join("\n", entries));
    }

    private static String entry(String mark, List<String> parts) {
        boolean tight = parts.size() == 2
                && parts.get(1).matches("(?s)(-|1\\.) .*")
                && !parts.get(0).startsWith("<");
        return mark + String.join(tight ? "\n" : "\n\n", parts).replace("\n", "\n" + " ".repeat(mark.length()));
    }

    private void addCode(Element pre) {
        String code = pre.wholeText().replace("\r", "").replaceFirst("^\n", "").stripTrailing();
        String fence = "```";
        while (code.contains(fence)) {
            fence += "`";
        }
        if (!code.isEmpty()) {
            blocks.add(fence + "\n" + code + "\n" + fence);
        }
    }

    private void addFigure(Element figure) {
        if (figure.hasAttr("class") || figure.selectFirst("figcaption") != null) {
            blocks.add(html(figure)
                    .replace("<figure>", "\n<figure>")
                    .replaceAll(" *\n", "\n")
                    .strip());
        } else {
            addChildren(figure);
        }
    }

    /** A Markdown table, if the table is regular and has a header row. */
    private static Optional<String> table(Element table) {
        List<Element> rows = table.select("tr");
        boolean regular = !rows.isEmpty()
                && rows.get(0).childrenSize() > 0
                && rows.get(0).children().stream().allMatch(cell -> cell.nameIs("th"))
                && rows.stream()
                        .allMatch(row -> row.childrenSize() == rows.get(0).childrenSize())
                && table.select("caption, [colspan], [rowspan], br, :is(td, th) :is(" + HtmlCleaner.BLOCKS + ")")
                        .isEmpty();
        if (!regular) {
            return Optional.empty();
        }
        List<String> lines = rows.stream()
                .map(row -> row.children().stream()
                        .map(cell -> MarkdownInlines.of(cell.childNodes()).strip())
                        .collect(Collectors.joining(" | ", "| ", " |")))
                .collect(Collectors.toCollection(ArrayList::new));
        lines.add(1, "|" + "---|".repeat(rows.get(0).childrenSize()));
        return Optional.of(String.join("\n", lines));
    }

    /**
     * The HTML on one line, as a blank line would end the block. Newlines inside {@code pre} become character
     * references.
     */
    private static String html(Element block) {
        // Markdown is not read inside a block of HTML, so a footnote's mark would stay as it is typed.
        block.select(MarkdownInlines.FOOTNOTE).tagName("sup");
        return Pattern.compile("(?s)<pre>.*?</pre>|\\s+")
                .matcher(block.outerHtml())
                .replaceAll(found -> found.group().isBlank()
                        ? " "
                        : Matcher.quoteReplacement(found.group().replace("\n", "&#10;")));
    }
}
