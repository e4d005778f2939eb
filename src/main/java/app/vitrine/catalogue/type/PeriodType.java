package app.vitrine.catalogue.type;

import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.TimeSpan;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A date as people write it, kept as written. One that gives no days, such as "n.d.", sorts last and is in no range.
 */
final class PeriodType extends TextType {
    @Override
    public Object sortKey(String value) {
        return day(value, false).orElse("");
    }

    @Override
    public @Nullable Long sortEnd(String value) {
        return (Long) day(value, true).orElse(null);
    }

    @Override
    public Optional<Object> bound(FieldDefinition field, String typed, boolean upper) {
        // A bare number is a year here, however small.
        return typed.matches("-?\\d{1,4}")
                ? Optional.of(LocalDate.of(Integer.parseInt(typed), upper ? 12 : 1, upper ? 31 : 1)
                        .toEpochDay())
                : day(typed, upper);
    }

    @Override
    public Optional<DoubleToIntFunction> years() {
        return Optional.of(PeriodType::yearOf);
    }

    @Override
    public Filtering filtering() {
        return Filtering.SPAN;
    }

    @Override
    public CellSyntax cellSyntax() {
        return CellSyntax.PERIOD;
    }

    @Override
    public String getHint() {
        return Message.of("value.hint.PERIOD").text();
    }

    /** The first or last day of a text's span, counted from 1970. */
    static Optional<Object> day(String text, boolean last) {
        return TimeSpan.of(text).map(span -> (last ? span.last() : span.first()).toEpochDay());
    }

    static int yearOf(double day) {
        return LocalDate.ofEpochDay((long) day).getYear();
    }
}
