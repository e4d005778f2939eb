package app.vitrine.catalogue.store;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.Item;
import app.vitrine.catalogue.ItemDraft;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.value.ValueLists;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import java.util.List;

/**
 * A change to a stored item, with what it alters.
 *
 * @param version the one that the item has afterwards
 * @param fields those whose values differ
 */
record ItemChange(long id, long version, Item item, List<FieldDefinition> fields, ItemSnapshot replaced) {
    static ItemChange between(CollectionDefinition collection, long id, long version, Item before, Item after) {
        List<FieldDefinition> fields = collection.fields().stream()
                .filter(field ->
                        !before.values().get(field).equals(after.values().get(field)))
                .toList();
        return new ItemChange(id, version, after, fields, ItemSnapshot.between(before, after, fields));
    }

    /** Only what is altered is checked, as the rules may be newer than the rest of the item. */
    void validate() {
        Problems problems = new Problems();
        for (FieldDefinition field : fields) {
            List<String> values = item.values().get(field);
            problems.addIf(
                    values.size() > ValueLists.MAX_VALUES,
                    field.inputName(),
                    Message.of("value.tooMany", ValueLists.MAX_VALUES));
            if (field.parse(values).isEmpty()) {
                problems.add(field.inputName(), field.valueType().expectation(field));
            }
        }
        problems.addIf(
                        item.pictures().size() > ItemDraft.MAX_PICTURES,
                        "pictures",
                        Message.of("item.pictures.tooMany", ItemDraft.MAX_PICTURES))
                .throwIfAny();
    }
}
