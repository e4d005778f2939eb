package app.vitrine.catalogue;

import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.catalogue.type.value.Availability;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One item's stored values, by field id. A field without a value need not have an entry. */
public record ItemValues(Map<Long, List<String>> byField) {
    public static final ItemValues NONE = new ItemValues(Map.of());

    ItemValues with(FieldDefinition field, List<String> values) {
        Map<Long, List<String>> changed = new HashMap<>(byField);
        changed.put(field.id(), values);
        return new ItemValues(changed);
    }

    /** Several choices come in the field's order. */
    public List<String> get(FieldDefinition field) {
        List<String> values = byField.getOrDefault(field.id(), List.of());
        return values.size() < 2
                ? List.copyOf(values)
                : values.stream()
                        .sorted(Comparator.comparing(field.choices()::indexOf))
                        .toList();
    }

    /** As readers see them; empty if there are none. */
    public String display(FieldDefinition field) {
        return get(field).stream().map(field::display).collect(Collectors.joining(separator(field)));
    }

    /** Null in a collection that does not sell. */
    @Nullable
    Availability availabilityIn(CollectionDefinition collection) {
        return collection.availabilityField().stream()
                .flatMap(field -> get(field).stream())
                .flatMap(value -> Availability.named(value).stream())
                .findFirst()
                .orElse(null);
    }

    /** Those of the collection's fields, without a sold item's prices if it conceals them. */
    ItemValues readableIn(CollectionDefinition collection) {
        if (collection.reader().isStaff()) {
            return this;
        }
        boolean sold = !collection.settings().sold().priced() && availabilityIn(collection) == Availability.SOLD;
        Map<Long, List<String>> readable = new HashMap<>();
        for (FieldDefinition field : collection.fields()) {
            List<String> values = byField.get(field.id());
            if (values != null && !(sold && collection.concealsWhenSold(field))) {
                readable.put(field.id(), values);
            }
        }
        return new ItemValues(readable);
    }

    /** What stands between a field's values. */
    public String separator(FieldDefinition field) {
        return field.type() == FieldType.TERMS && get(field).stream().anyMatch(value -> value.contains(","))
                ? "; "
                : ", ";
    }
}
