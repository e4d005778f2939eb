package app.vitrine.catalogue;

import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.value.ValueLists;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.TypedMarkdown;
import app.vitrine.platform.text.Markdown;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One thing in a collection, with its makers, values and pictures. It is immutable: a change is another {@code Item},
 * which {@code ItemWriter} stores as a whole, for one row or for thousands.
 */
public record Item(
        List<String> makers,
        String name,
        ItemValues values,
        PictureRefs refs,
        Markdown description,
        List<ItemPicture> pictures,
        boolean published,
        boolean trashed) {

    /** Throws {@link InvalidException} with all that is wrong in the draft. */
    public static Item of(CollectionDefinition collection, ItemDraft draft) {
        return new Item(
                draft.makers(),
                draft.name(),
                collection.accept(draft),
                draft.refs(),
                TypedMarkdown.render("description", draft.description()),
                draft.pictures(),
                draft.published(),
                false);
    }

    /** The makers' names as one text. */
    public String maker() {
        return ValueLists.join(makers);
    }

    public ItemDraft toDraft(CollectionDefinition collection) {
        return new ItemDraft(
                makers,
                name,
                collection.fields().stream().collect(Collectors.toMap(FieldDefinition::slug, values::get)),
                refs,
                description.source(),
                pictures,
                published);
    }

    /** It starts hidden, and its name says what it is. */
    public Item copy() {
        String suffix = " " + Message.of("item.copy").text();
        String marked = Text.shorten(name, ItemDraft.MAX_NAME_LENGTH - suffix.length() - 1) + suffix;
        return new Item(makers, marked, values, refs, description, pictures, false, false);
    }

    public Item withMakers(List<String> others) {
        return new Item(others, name, values, refs, description, pictures, published, trashed);
    }

    /** If it has both, the other keeps the earlier place. */
    public Item withMakerReplaced(String maker, String other) {
        return withMakers(ValueLists.tidy(
                makers.stream().map(each -> each.equals(maker) ? other : each).toList()));
    }

    public Item withValues(FieldDefinition field, List<String> others) {
        return new Item(makers, name, values.with(field, others), refs, description, pictures, published, trashed);
    }

    public Item withPictures(List<ItemPicture> others) {
        return new Item(makers, name, values, refs, description, others, published, trashed);
    }

    public Item withMorePictures(List<ItemPicture> added) {
        return withPictures(Stream.concat(pictures.stream(), added.stream()).toList());
    }

    public Item withPublished(boolean isPublished) {
        return new Item(makers, name, values, refs, description, pictures, isPublished, trashed);
    }

    /** It stays published or hidden, so that it comes back from the trash as it went in. */
    public Item withTrashed(boolean isTrashed) {
        return new Item(makers, name, values, refs, description, pictures, published, isTrashed);
    }

    /** Whether it has this file, in any rotation, and for staff only. */
    public boolean hasPrivate(ItemPicture file) {
        return pictures.stream()
                .anyMatch(own -> own.isPrivate()
                        && own.picture().contentHash().equals(file.picture().contentHash()));
    }

    /** Whether each value is one of its field's type, as a value from the history may no longer be. */
    public boolean fits(CollectionDefinition collection) {
        return collection.fields().stream()
                .allMatch(field -> field.parse(values.get(field)).isPresent());
    }

    /** With its values as their fields' present types store them, and the {@code fallback}'s where they do not fit. */
    public Item fittedTo(CollectionDefinition collection, Item fallback) {
        Item fitted = this;
        for (FieldDefinition field : collection.fields()) {
            fitted = fitted.withValues(field, field.parse(values.get(field)).orElse(fallback.values.get(field)));
        }
        return fitted;
    }
}
