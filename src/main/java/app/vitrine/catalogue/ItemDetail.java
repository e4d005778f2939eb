package app.vitrine.catalogue;

import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.text.Markdown;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.text.TextKeys;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All of an item, for its own page and its form. */
public record ItemDetail(ItemSummary summary, String description, String descriptionHtml, long version) {
    private static final int SYNOPSIS_LENGTH = 160;

    /** Without what the description's source holds and its page does not show, such as an HTML comment. */
    public ItemDetail forReaders() {
        return new ItemDetail(
                summary, Markdown.stored(description, descriptionHtml).publicSource(), descriptionHtml, version);
    }

    /** Its stored state as a draft. */
    public ItemDraft toDraft() {
        Map<String, List<String>> values = summary.collection().fields().stream()
                .collect(Collectors.toMap(FieldDefinition::slug, summary.values()::get));
        return new ItemDraft(
                summary.makers(),
                summary.name(),
                values,
                summary.refs(),
                description,
                summary.pictures(),
                summary.published());
    }

    /** The labels of what saving the draft would change. The rules are not asked: they may be newer than the item. */
    public List<String> partsChangedBy(ItemDraft draft) {
        List<String> changed = new ArrayList<>();
        CollectionLabels labels = summary.collection().labels();
        if (!TextKeys.identity(draft.maker()).equals(TextKeys.identity(summary.maker()))) {
            changed.add(labels.maker());
        }
        if (!draft.name().equals(summary.name())) {
            changed.add(labels.name());
        }
        summary.collection().fields().stream()
                .filter(field -> !field.parse(draft.valuesOf(field))
                        .map(Set::copyOf)
                        .equals(Optional.of(Set.copyOf(summary.values().get(field)))))
                .forEach(field -> changed.add(field.label()));
        if (!draft.description().equals(description)) {
            changed.add(Message.of("import.target.DESCRIPTION").text());
        }
        if (!draft.refs().equals(summary.refs())) {
            changed.add(Message.of("import.target.IMAGE_URL").text());
        }
        if (draft.published() != summary.published()) {
            changed.add(Message.of("import.target.PUBLISHED").text());
        }
        return changed;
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
