package app.vitrine.catalogue;

import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.TypedMarkdown;
import app.vitrine.platform.text.Markdown;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A validated draft with its parsed values and rendered description. Every write of an item starts from one. */
public record ItemContent(ItemDraft draft, ItemValues values, Markdown description) {
    /** Throws {@link InvalidException} with all that is wrong. */
    public static ItemContent of(CollectionDefinition collection, ItemDraft draft) {
        return new ItemContent(
                draft, collection.accept(draft), TypedMarkdown.render("description", draft.description()));
    }

    /** For undo: skips rules that may be newer than the item. Empty if a value no longer fits its field's type. */
    public static Optional<ItemContent> restored(CollectionDefinition collection, ItemDraft draft) {
        Map<Long, List<String>> values = new HashMap<>();
        collection
                .fields()
                .forEach(field ->
                        field.parse(draft.valuesOf(field)).ifPresent(parsed -> values.put(field.id(), parsed)));
        return Markdown.render(draft.description())
                .filter(any -> values.size() == collection.fields().size())
                .map(description -> new ItemContent(draft, new ItemValues(values), description));
    }
}
