package app.vitrine.catalogue.type;

import app.vitrine.platform.text.Message;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;

/** A year, shown without grouping. */
final class YearType extends NumberType {
    private static final BigDecimal LAST = BigDecimal.valueOf(9999);

    @Override
    boolean accepts(BigDecimal number) {
        return number.scale() <= 0 && number.abs().compareTo(LAST) <= 0;
    }

    @Override
    public Message error(FieldDefinition field, boolean parsed) {
        return (field.minimum().isEmpty() || field.maximum().isEmpty())
                ? super.error(field, parsed)
                : Message.of("value.yearBetween", field.minimum(), field.maximum());
    }

    @Override
    public String display(FieldDefinition field, String value) {
        return value;
    }

    @Override
    public boolean hasUnit() {
        return false;
    }

    @Override
    public Optional<DoubleToIntFunction> years() {
        return Optional.of(year -> (int) year);
    }
}
