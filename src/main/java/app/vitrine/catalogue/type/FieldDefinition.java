package app.vitrine.catalogue.type;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.type.value.ValueLists;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A field as pages see it, with the rules for its values.
 *
 * @param slug its name in addresses, which stays when the label changes
 * @param minimum a stored value, or empty for no bound; likewise {@code maximum}
 */
public record FieldDefinition(
        long id,
        String slug,
        String label,
        FieldType type,
        String unit,
        List<String> choices,
        String minimum,
        String maximum,
        Set<FieldOption> options) {

    public static final String INPUT_PREFIX = "field-";

    public ValueType valueType() {
        return type.valueType();
    }

    public boolean required() {
        return options.contains(FieldOption.REQUIRED);
    }

    public boolean onCards() {
        return options.contains(FieldOption.ON_CARDS);
    }

    public boolean filter() {
        return options.contains(FieldOption.FILTER);
    }

    /**
     * Whether a list can be narrowed to one of its values. Some types need not be offered as filters for that.
     */
    public boolean narrows() {
        return filter() || type == FieldType.TERMS || type == FieldType.PLACE || type == FieldType.AVAILABILITY;
    }

    public Visibility audience() {
        return FieldOption.audienceIn(options);
    }

    public boolean isPublic() {
        return audience() == Visibility.PUBLIC;
    }

    /** For staff only. */
    public boolean isPrivate() {
        return audience() == Visibility.STAFF;
    }

    /** The name of this field's control in a form, and of its problems. */
    public String inputName() {
        return INPUT_PREFIX + id;
    }

    public String labelWithUnit() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    public String display(String value) {
        return valueType().display(this, value);
    }

    /** The canonical form of one typed value, or empty if it is invalid. */
    public Optional<String> parse(String typed) {
        return valueType().parse(this, typed);
    }

    /** Validates what was typed and returns the values to store. Errors are added to {@code problems}. */
    public List<String> read(List<String> typed, Problems problems) {
        List<String> filled =
                typed.stream().filter(text -> !Text.line(text).isEmpty()).toList();
        List<String> given = filled.isEmpty() ? valueType().whenEmpty() : filled;
        problems.addIf(required() && given.isEmpty(), inputName(), Message.of("form.required", label));
        problems.addIf(
                given.size() > ValueLists.MAX_VALUES, inputName(), Message.of("value.tooMany", ValueLists.MAX_VALUES));
        Optional<List<String>> values =
                parse(given).filter(parsed -> parsed.stream().allMatch(this::isWithinBounds));
        if (values.isEmpty()) {
            problems.add(inputName(), valueType().error(this, parse(given).isPresent()));
        }
        return values.orElse(List.of());
    }

    /** Empty if any text is invalid, or if there are several and the type holds only one. */
    public Optional<List<String>> parse(List<String> texts) {
        List<String> values =
                texts.stream().flatMap(text -> parse(text).stream()).toList();
        boolean fits = values.size() == texts.size()
                && (values.size() <= 1 || valueType().isMultiple());
        if (texts.isEmpty()) {
            return Optional.of(valueType().whenEmpty());
        }
        return fits ? Optional.of(values.size() > 1 ? ValueLists.tidy(values) : values) : Optional.empty();
    }

    public Object sortValue(String value) {
        return valueType().sortKey(value);
    }

    /** Only for a type that is ordered. */
    public BigDecimal magnitude(String value) {
        return (BigDecimal) sortValue(value);
    }

    private boolean isWithinBounds(String value) {
        return (minimum.isEmpty() || magnitude(value).compareTo(magnitude(minimum)) >= 0)
                && (maximum.isEmpty() || magnitude(value).compareTo(magnitude(maximum)) <= 0);
    }

    Message boundsError() {
        if (!minimum.isEmpty() && !maximum.isEmpty()) {
            return Message.of("value.between", display(minimum), display(maximum));
        }
        return minimum.isEmpty()
                ? Message.of("value.atMost", display(maximum))
                : Message.of("value.atLeast", display(minimum));
    }
}
