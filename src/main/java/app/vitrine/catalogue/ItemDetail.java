package app.vitrine.catalogue;

import app.vitrine.platform.text.Keys;
import app.vitrine.platform.text.Markdown;
import app.vitrine.platform.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All of an item, for its own page and its form. */
public record ItemDetail(ItemSummary summary, String description, String descriptionHtml, long version) {
    private static final int SYNOPSIS_LENGTH = 160;

    /** The draft that would change nothing. */
    public ItemDraft toDraft() {
        Map<String, List<String>> values = summary.collection().fields().stream()
                .collect(Collectors.toMap(FieldDefinition::slug, summary.values()::get));
        return new ItemDraft(
                summary.maker(),
                summary.name(),
                values,
                summary.imageUrl(),
                description,
                summary.pictures(),
                summary.published());
    }

    /**
     * Whether saving the draft would store what is stored. The rules are not asked: they may be newer than the item.
     */
    public boolean isUnchangedBy(ItemDraft draft) {
        return Keys.identity(draft.maker()).equals(Keys.identity(summary.maker()))
                && draft.name().equals(summary.name())
                && draft.imageUrl().equals(summary.imageUrl())
                && draft.description().equals(description)
                && draft.published() == summary.published()
                && summary.collection().fields().stream()
                        .allMatch(field -> field.parse(draft.valuesOf(field))
                                .map(Set::copyOf)
                                .equals(Optional.of(Set.copyOf(summary.values().get(field)))));
    }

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
