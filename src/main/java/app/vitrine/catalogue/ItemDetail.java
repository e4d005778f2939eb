package app.vitrine.catalogue;

import app.vitrine.platform.text.Markdown;
import app.vitrine.platform.text.Text;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All of an item, for its own page and its form. */
public record ItemDetail(ItemSummary summary, String description, String descriptionHtml, long version) {
    private static final int SYNOPSIS_LENGTH = 160;

    /** For search engines and link previews: the description's start, or else the facts. */
    public String synopsis() {
        String text = description.isEmpty()
                ? Stream.concat(
                                Stream.of(summary.title()),
                                summary.facts().stream().map(ItemSummary.Fact::brief))
                        .collect(Collectors.joining(" · "))
                : Markdown.plainText(descriptionHtml);
        return Text.shorten(text, SYNOPSIS_LENGTH);
    }
}
