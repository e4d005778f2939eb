package app.vitrine.catalogue.history;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemDraft;
import app.vitrine.catalogue.PictureRefs;
import app.vitrine.catalogue.browse.Renames;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.text.TextKeys;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** All of an item that has a history. */
record ItemState(ItemDraft draft, boolean trashed) {
    static ItemState of(ItemDetail item) {
        return new ItemState(item.toDraft(), item.summary().trashed());
    }

    /** The stored values of a field, whether the draft has them as they were typed or not. */
    List<String> values(FieldDefinition field) {
        List<String> typed = draft.values().getOrDefault(field.slug(), List.of()).stream()
                .filter(text -> !text.isBlank())
                .toList();
        return field.parse(typed).orElse(typed).stream()
                .sorted(Comparator.comparing(field.choices()::indexOf))
                .toList();
    }

    /**
     * This state without the change that led from {@code before} to {@code after}. In a list, entries that were added
     * or removed since stay so.
     */
    ItemState without(ItemState before, ItemState after, CollectionDefinition collection) {
        Undoing undo = new Undoing(before, after, this);
        return new ItemState(
                new ItemDraft(
                        undo.list(state -> state.draft.makers(), TextKeys::identity),
                        undo.value(state -> state.draft.name()),
                        collection.fields().stream()
                                .collect(Collectors.toMap(
                                        FieldDefinition::slug,
                                        field -> field.valueType().isMultiple()
                                                ? undo.list(state -> state.values(field), TextKeys::identity)
                                                : undo.value(state -> state.values(field)))),
                        new PictureRefs(
                                undo.list(state -> state.draft.refs().urls(), url -> url),
                                undo.list(state -> state.draft.refs().files(), file -> file)),
                        undo.value(state -> state.draft.description()),
                        undo.list(
                                state -> state.draft.pictures(),
                                shown -> shown.picture().id()),
                        undo.value(state -> state.draft.published())),
                undo.value(ItemState::trashed));
    }

    /** With the present names of its makers, and of its terms in these fields. */
    ItemState renamed(Renames renames, List<FieldDefinition> termFields) {
        Map<String, List<String>> values = new HashMap<>(draft.values());
        termFields.forEach(field -> values.put(field.slug(), renames.ofTerms(field, values(field))));
        return new ItemState(
                new ItemDraft(
                        renames.ofMakers(draft.makers()),
                        draft.name(),
                        values,
                        draft.refs(),
                        draft.description(),
                        draft.pictures(),
                        draft.published()),
                trashed);
    }

    private record Undoing(ItemState before, ItemState after, ItemState now) {
        <T> T value(Function<ItemState, T> part) {
            return part.apply(part.apply(before).equals(part.apply(after)) ? now : before);
        }

        <T> List<T> list(Function<ItemState, List<T>> part, Function<T, Object> key) {
            List<T> earlier = part.apply(before);
            List<T> later = part.apply(after);
            if (later.equals(part.apply(now))) {
                return earlier;
            }
            List<T> entries = new ArrayList<>(part.apply(now));
            List<Object> earlierKeys = earlier.stream().map(key).toList();
            later.stream()
                    .map(key)
                    .filter(added -> !earlierKeys.contains(added))
                    .forEach(added -> entries.removeIf(entry -> key.apply(entry).equals(added)));
            for (T old :
                    earlier.stream().filter(entry -> !later.contains(entry)).toList()) {
                int at = entries.stream().map(key).toList().indexOf(key.apply(old));
                if (at >= 0) {
                    entries.set(at, old);
                } else if (!later.stream().map(key).toList().contains(key.apply(old))) {
                    entries.add(Math.min(earlier.indexOf(old), entries.size()), old);
                }
            }
            return entries;
        }
    }
}
