package app.vitrine.catalogue;

import app.vitrine.platform.text.Text;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a field's stored values again under its new type or choices, and tallies those that cannot be. */
final class Conversion {
    private static final int MAX_EXAMPLES = 100;
    private static final int EXAMPLE_LENGTH = 120;

    private final FieldDefinition before;
    private final FieldDefinition after;
    private final Map<String, Long> examples = new LinkedHashMap<>();
    private long lost;

    Conversion(FieldDefinition before, FieldDefinition after) {
        this.before = before;
        this.after = after;
    }

    void count(ItemValues item) {
        for (String text : texts(item)) {
            if (ValueParser.parse(after, text).isEmpty()) {
                lost++;
                String example = Text.shorten(text, EXAMPLE_LENGTH);
                if (examples.size() < MAX_EXAMPLES || examples.containsKey(example)) {
                    examples.merge(example, 1L, Long::sum);
                }
            }
        }
    }

    ValueLoss loss() {
        return new ValueLoss(
                lost,
                examples.entrySet().stream()
                        .map(example -> new ValueLoss.Example(example.getKey(), example.getValue()))
                        .toList());
    }

    /** The items' new values, by item id. */
    Map<Long, ItemValues> apply(Map<Long, ItemValues> items) {
        Map<Long, ItemValues> converted = new HashMap<>();
        items.forEach((id, item) -> converted.put(
                id,
                ItemValues.of(
                        after,
                        texts(item).stream()
                                .flatMap(text -> ValueParser.parse(after, text).stream())
                                .distinct()
                                .toList())));
        return converted;
    }

    /**
     * Several choices become one text for a type that holds one value, and a number that becomes text keeps its unit.
     */
    private List<String> texts(ItemValues item) {
        List<String> values = item.get(before);
        if (!before.unit().isEmpty() && (after.type() == FieldType.TEXT || after.type() == FieldType.LONG_TEXT)) {
            return values.stream().map(before::display).toList();
        }
        return values.size() > 1 && after.type() != FieldType.CHOICES ? List.of(String.join(", ", values)) : values;
    }
}
