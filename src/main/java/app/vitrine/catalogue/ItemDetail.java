package app.vitrine.catalogue;

import app.vitrine.platform.problem.ConflictException;
import app.vitrine.platform.text.Markdown;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.text.TextKeys;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All of an item that its collection's reader may see, for its own page and its form. */
public record ItemDetail(ItemSummary summary, String description, String descriptionHtml, long version) {
    private static final int SYNOPSIS_LENGTH = 160;

    public ItemDetail {
        if (!summary.collection().showsDescription()) {
            description = "";
            descriptionHtml = "";
        } else if (!summary.collection().reader().isStaff()) {
            // The source can hold what its page does not show, such as an HTML comment.
            description = Markdown.stored(description, descriptionHtml).publicSource();
        }
    }

    /** An item as it would be read if it were stored under this id. */
    public static ItemDetail of(long id, CollectionDefinition collection, Item item) {
        return new ItemDetail(
                ItemSummary.of(id, collection, item),
                item.description().source(),
                item.description().html(),
                0);
    }

    /** The same stored item, as if it had other content. */
    public ItemDetail with(Item other) {
        return new ItemDetail(
                ItemSummary.of(id(), summary.collection(), other),
                other.description().source(),
                other.description().html(),
                version);
    }

    public long id() {
        return summary.id();
    }

    public Item item() {
        return new Item(
                summary.makers(),
                summary.name(),
                summary.values(),
                summary.refs(),
                Markdown.stored(description, descriptionHtml),
                summary.pictures(),
                summary.published(),
                summary.trashed());
    }

    public ItemDraft toDraft() {
        return item().toDraft(summary.collection());
    }

    /** Throws {@link ConflictException} if it was saved again since the editor loaded {@code seenVersion}. */
    public void requireVersion(long seenVersion) {
        if (seenVersion != version) {
            throw new ConflictException(version);
        }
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
