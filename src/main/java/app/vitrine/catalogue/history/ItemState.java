package app.vitrine.catalogue.history;

import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemDraft;
import app.vitrine.catalogue.type.FieldDefinition;
import java.util.Comparator;
import java.util.List;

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
}
