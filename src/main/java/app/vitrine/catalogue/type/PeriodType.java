package app.vitrine.catalogue.type;

import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.TimeSpan;
import java.util.Optional;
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
        return day(typed, upper);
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
}
