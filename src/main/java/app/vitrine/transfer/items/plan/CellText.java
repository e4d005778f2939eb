package app.vitrine.transfer.items.plan;

import app.vitrine.platform.text.Text;
import app.vitrine.transfer.html.HtmlCleaner;
import app.vitrine.transfer.html.MarkdownBlocks;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.parser.Parser;

/** Tidies the text of a cell that a person typed, or that a shop exported. */
final class CellText {
    private static final Pattern HTML =
            Pattern.compile("(?i)</(p|div|span|ul|ol|li|h\\d|b|i|em|strong|a|table)>|<br ?/?>|<img ");
    private static final Pattern ENTITY = Pattern.compile("&(#\\d{2}|#x\\p{XDigit}{2}|[A-Za-z]{2,8};)");
    /** WooCommerce writes a backslash and an n for each line break, at times after a real one. */
    private static final Pattern ESCAPED_BREAK = Pattern.compile("(\\r?\\n|\\r|\\\\r)?\\\\n");

    private static final Pattern MARKDOWN = Pattern.compile("]\\(https?://|(?<!\\S)\\*\\*\\p{L}[^*\\n]{0,80}\\*\\*");
    private static final Pattern PLAIN_SENTENCE = Pattern.compile("\\p{L}[^\\\\*_`\\[\\]<~|&\\n\\r]*");

    private CellText() {}

    /** Without HTML's tags and entities. */
    static String plain(String cell) {
        if (cell.indexOf('<') >= 0 && HTML.matcher(cell).find()) {
            Element body = Jsoup.parseBodyFragment(withBreaks(cell)).body();
            body.select("p, div, li, tr, h1, h2, h3, h4, h5, h6").forEach(block -> block.appendText("\n"));
            return body.wholeText()
                    .lines()
                    .map(Text::line)
                    .filter(line -> !line.isEmpty())
                    .collect(Collectors.joining("\n"));
        }
        return cell.indexOf('&') >= 0 && ENTITY.matcher(cell).find() ? Parser.unescapeEntities(cell, true) : cell;
    }

    /** Markdown that shows HTML as formatted text, and any other text as it was typed. */
    static String markdown(String cell) {
        String text = withBreaks(cell);
        boolean html = HTML.matcher(text).find();
        if (!html
                && (PLAIN_SENTENCE.matcher(text).matches()
                        || MARKDOWN.matcher(text).find())) {
            return text;
        }
        return MarkdownBlocks.of(
                HtmlCleaner.tidy(html ? text : Entities.escape(plain(text)), address -> address, skipped -> {}));
    }

    /** A path such as C:\new has a backslash and an n too. */
    private static String withBreaks(String cell) {
        return cell.contains("\\n") && !cell.contains(":\\")
                ? ESCAPED_BREAK.matcher(cell).replaceAll("\n")
                : cell;
    }
}
