package app.vitrine.transfer.wordpress;

import static app.vitrine.platform.text.JsonFactory.JSON;

import app.vitrine.transfer.html.MarkdownInlines;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonValue;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A post's footnotes. WordPress keeps their text as JSON in a custom field, and only their marks in the post. */
final class Footnotes {
    static final String FIELD = "footnotes";

    private static final Pattern MARK = Pattern.compile("\\[\\^\\d+]");
    private static final String BLOCK = "<!-- wp:footnotes /-->";

    private final Map<String, String> htmlById = new LinkedHashMap<>();

    Footnotes(WxrNode item) {
        for (String json : item.meta(FIELD)) {
            try (JsonReader reader = JSON.createReader(new StringReader(json))) {
                for (JsonValue value : reader.readArray()) {
                    if (value instanceof JsonObject note) {
                        htmlById.put(note.getString("id", ""), note.getString("content", ""));
                    }
                }
            } catch (RuntimeException notWordPressOwn) {
                // A plugin's field of the same name, which is reported like any other custom field.
                htmlById.clear();
            }
        }
    }

    boolean isEmpty() {
        return htmlById.isEmpty();
    }

    /** Replaces each mark with an element that {@link MarkdownInlines} writes as a footnote reference. */
    String mark(String html) {
        if (isEmpty()) {
            return html;
        }
        List<String> ids = List.copyOf(htmlById.keySet());
        Document post = Jsoup.parseBodyFragment(html.replace(BLOCK, ""));
        post.outputSettings().prettyPrint(false);
        for (Element mark : post.select("sup[data-fn]")) {
            int number = ids.indexOf(mark.attr("data-fn")) + 1;
            if (number > 0) {
                mark.replaceWith(new Element(MarkdownInlines.FOOTNOTE).text(Integer.toString(number)));
            }
        }
        return post.body().html();
    }

    /** The definitions that go below the post's text. */
    String definitions(String body, UnaryOperator<String> toMarkdown) {
        StringBuilder markdown = new StringBuilder();
        Set<String> marks = MARK.matcher(body).results().map(MatchResult::group).collect(Collectors.toSet());
        int number = 0;
        for (String html : htmlById.values()) {
            String mark = "[^" + ++number + "]";
            // Markdown does not show a footnote that nothing refers to, so that one becomes a paragraph.
            markdown.append("\n\n")
                    .append(marks.contains(mark) ? mark + ": " : "<sup>" + number + "</sup> ")
                    .append(toMarkdown.apply(html).replace("\n", "\n    "));
        }
        return markdown.toString();
    }
}
