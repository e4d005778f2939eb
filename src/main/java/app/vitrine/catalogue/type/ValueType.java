package app.vitrine.catalogue.type;

import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.text.TextKeys;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * How one type of field parses, shows, sorts, filters and exports its values. A value is stored as text in one
 * canonical form, such as {@code 12499.5} or {@code 2019-03-25}, which must parse as itself. The defaults are those of
 * a line of text.
 */
public interface ValueType {
    /** How a list is filtered by such a field. */
    enum Filtering {
        NONE,
        /** By picking among its values, which are shown with counts. */
        VALUES,
        /**
         * By two bounds. {@link #sortKey} must be a {@link BigDecimal}, and the field can have a minimum and maximum.
         */
        RANGE,
        /** By two bounds that its span of days must overlap: from {@link #sortKey} to {@link #sortEnd}. */
        SPAN
    }

    /** How an import reads a spreadsheet cell before it is parsed. */
    enum CellSyntax {
        LINE,
        FREE_TEXT,
        NUMBER,
        DATE,
        PERIOD,
        PLACE,
        YES_NO
    }

    /** The canonical form of what was typed, or empty if it is no value of this type. Bounds are checked elsewhere. */
    Optional<String> parse(FieldDefinition field, String typed);

    /** What an item has if it was given no value. */
    default List<String> whenEmpty() {
        return List.of();
    }

    /** The error for text that does not parse. */
    default Message expectation(FieldDefinition field) {
        return Message.of("value.expected." + field.type().name());
    }

    /**
     * The error for a value outside the field's bounds, or, if {@code parsed} is false, for one that does not parse.
     */
    default Message error(FieldDefinition field, boolean parsed) {
        return parsed ? field.boundsError() : expectation(field);
    }

    default String display(FieldDefinition field, String value) {
        return value;
    }

    /** Whether a card, which shows no labels, needs one for the value to make sense. */
    default boolean needsLabel(FieldDefinition field) {
        return false;
    }

    /** Whether the value is shown as a link to itself. */
    default boolean isLink() {
        return false;
    }

    /** What the search index gets for a value as it is displayed. */
    default String searchText(FieldDefinition field, String displayed) {
        return Text.line(displayed);
    }

    /** What the database compares, groups and sorts a value by. */
    default Object sortKey(String value) {
        return TextKeys.sort(value);
    }

    /** The last day of a value that spans some. */
    default @Nullable Long sortEnd(String value) {
        return null;
    }

    /** What the database compares a typed bound of a filter by. Empty if it cannot be one. */
    default Optional<Object> bound(FieldDefinition field, String typed, boolean upper) {
        return parse(field, typed).map(this::sortKey);
    }

    /** For a type of dates: the year that a {@link #sortKey} or a {@link #sortEnd} lies in. */
    default Optional<DoubleToIntFunction> years() {
        return Optional.empty();
    }

    /** For a type of dates: the {@link #bound} at which a year starts or ends. */
    default String boundOfYear(int year, boolean upper) {
        return Integer.toString(year);
    }

    default Filtering filtering() {
        return Filtering.VALUES;
    }

    /** An item's stored values, of which there is at least one, as the API gives them. */
    default Object toJson(List<String> values) {
        return values.get(0);
    }

    default CellSyntax cellSyntax() {
        return CellSyntax.LINE;
    }

    /** Whether an item can have several values. */
    default boolean isMultiple() {
        return false;
    }

    /** The values in one text. {@code stored} are the item's own. */
    default List<String> split(String text, List<String> stored) {
        return List.of(text);
    }

    default boolean hasUnit() {
        return false;
    }

    default boolean hasChoices() {
        return false;
    }

    /** The name of its form control in {@code WEB-INF/controls}. */
    default String getControl() {
        return "text";
    }

    /** What the form says below the control. */
    default String getHint() {
        return "";
    }

    /** The {@code type} attribute of a text control. */
    default String getInputType() {
        return "text";
    }

    /** The {@code inputmode} attribute of a text control. */
    default @Nullable String getInputMode() {
        return null;
    }

    /** The values that a select or a group of checkboxes offers. */
    default List<String> options(FieldDefinition field) {
        return field.choices();
    }

    /** A stored value as its control shows it. */
    default String toForm(String value) {
        return value;
    }

    /** The reverse of {@link #toForm}, before parsing. */
    default String fromForm(FieldDefinition field, String typed) {
        return typed;
    }
}
