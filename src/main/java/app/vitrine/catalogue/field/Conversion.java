package app.vitrine.catalogue.field;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.Item;
import app.vitrine.catalogue.ItemValues;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.catalogue.type.ValueType;
import app.vitrine.catalogue.type.value.ValueLists;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.text.Vocabulary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Parses a field's stored values under its new type or choices, and counts those that fail. */
final class Conversion {
    private static final Vocabulary LATITUDE = new Vocabulary("heading.latitude");
    private static final Vocabulary LONGITUDE = new Vocabulary("heading.longitude");
    private static final int MAX_EXAMPLES = 100;
    private static final int EXAMPLE_LENGTH = 120;

    private final FieldDefinition before;
    private final FieldDefinition after;
    private final List<FieldDefinition> sources;
    private final Map<String, String> replacements;
    private final Map<String, ValueLoss.Example> examples = new LinkedHashMap<>();
    private long lost;
    private long unlisted;

    Conversion(
            CollectionDefinition collection,
            FieldDefinition before,
            FieldDefinition after,
            Map<String, String> replacements) {
        boolean pairs = after.type() == FieldType.PLACE && LATITUDE.occursIn(before.label());
        sources = Stream.concat(
                        Stream.of(before),
                        collection.fields().stream()
                                .filter(field ->
                                        pairs && !LATITUDE.occursIn(field.label()) && LONGITUDE.occursIn(field.label()))
                                .limit(1))
                .toList();
        this.before = before;
        this.after = after;
        this.replacements = replacements;
    }

    /** The fields whose values it needs. A latitude that becomes a place takes the longitude from its own field. */
    List<FieldDefinition> sources() {
        return sources;
    }

    void count(long itemId, ItemValues item) {
        for (String text : texts(item)) {
            if (after.parse(text).isPresent()) {
                continue;
            }
            if (convert(text).isEmpty()) {
                lost++;
            }
            String shown = example(text);
            if (examples.size() < MAX_EXAMPLES || examples.containsKey(shown)) {
                examples.merge(
                        shown,
                        new ValueLoss.Example(shown, 1, itemId, replacements.getOrDefault(shown, "")),
                        (first, next) -> new ValueLoss.Example(
                                shown, first.items() + 1, first.firstItemId(), first.replacement()));
            } else {
                unlisted++;
            }
        }
    }

    ValueLoss loss() {
        return new ValueLoss(lost, List.copyOf(examples.values()), unlisted);
    }

    Item apply(Item item) {
        return item.withValues(
                after,
                after.parse(texts(item.values()).stream()
                                .flatMap(text -> convert(text).stream())
                                .toList())
                        .orElseThrow());
    }

    private Optional<String> convert(String text) {
        return after.parse(text)
                .or(() -> after.parse(replacements.getOrDefault(example(text), "")))
                .filter(value -> !value.isEmpty());
    }

    private static String example(String text) {
        return Text.shorten(Text.line(text), EXAMPLE_LENGTH);
    }

    /** Several values become one text for a type that holds one, and a number that becomes text keeps its unit. */
    private List<String> texts(ItemValues item) {
        List<String> values =
                sources.stream().flatMap(field -> item.get(field).stream()).toList();
        if (!before.unit().isEmpty() && after.valueType().cellSyntax() == ValueType.CellSyntax.FREE_TEXT) {
            return values.stream().map(before::display).toList();
        }
        if (values.size() > 1 && !after.valueType().isMultiple()) {
            return List.of(before.type() == FieldType.CHOICES ? String.join(", ", values) : ValueLists.join(values));
        }
        return before.valueType().isMultiple()
                ? values
                : values.stream()
                        .flatMap(value -> after.valueType().split(value, List.of()).stream())
                        .toList();
    }
}
