package app.vitrine.search;

import app.vitrine.platform.text.Text;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One line of a searchable text.
 *
 * @param label what a snippet calls it, if it is not running text; this is not searched
 */
public record Passage(String label, String text) {
    public Passage {
        label = Text.line(label);
        text = Text.line(text);
    }

    /** One on each line, with a tab after its label. */
    static String write(List<Passage> passages) {
        return passages.stream()
                .filter(passage -> !passage.text.isEmpty())
                .map(passage -> passage.label.isEmpty() ? passage.text : passage.label + "\t" + passage.text)
                .collect(Collectors.joining("\n"));
    }

    static String labelOf(String line) {
        return line.substring(0, Math.max(0, line.indexOf('\t')));
    }

    static String textOf(String line) {
        return line.substring(line.indexOf('\t') + 1);
    }

    /** What is searched of written passages. The dot is a token that no query holds, so no phrase spans two. */
    static String searched(String written) {
        return written.lines().map(Passage::textOf).collect(Collectors.joining(" · "));
    }
}
