package app.vitrine.catalogue.type;

import app.vitrine.catalogue.type.value.Numbers;
import app.vitrine.platform.text.Language;
import app.vitrine.platform.text.Text;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the numeric types share. A number may be typed with the field's unit before or after it. */
abstract class NumberType implements ValueType {
    static final String NO_BREAK_SPACE = "\u00a0";
    static final Pattern POINT_BEFORE_THREE_DIGITS = Pattern.compile("\\D?\\d{1,3}\\.\\d{3}");

    private static final BigDecimal GROUPED_FROM = BigDecimal.valueOf(10_000);

    abstract boolean accepts(BigDecimal number);

    /** Numbers that are rejected because they could be a thousand times more or less, such as "1.250". */
    Pattern ambiguous() {
        return POINT_BEFORE_THREE_DIGITS;
    }

    @Override
    public Optional<String> parse(FieldDefinition field, String typed) {
        return Optional.of(withoutUnit(field, typed))
                .filter(ambiguous().asMatchPredicate().negate())
                .flatMap(Numbers::parse)
                .filter(this::accepts)
                .map(BigDecimal::toPlainString);
    }

    @Override
    public String display(FieldDefinition field, String value) {
        BigDecimal number = new BigDecimal(value);
        String unit = field.unit().isEmpty() ? "" : NO_BREAK_SPACE + field.unit();
        boolean grouped = number.abs().compareTo(GROUPED_FROM) >= 0;
        if (!grouped && Numbers.isDigits(value)) {
            return number + unit;
        }
        NumberFormat format = NumberFormat.getInstance(Language.current().locale());
        format.setGroupingUsed(grouped);
        format.setMaximumFractionDigits(number.scale());
        return format.format(number) + unit;
    }

    @Override
    public boolean needsLabel(FieldDefinition field) {
        return hasUnit() && field.unit().isEmpty();
    }

    @Override
    public Object sortKey(String value) {
        return new BigDecimal(value);
    }

    @Override
    public Filtering filtering() {
        return Filtering.RANGE;
    }

    @Override
    public Object toJson(List<String> values) {
        return new BigDecimal(values.get(0));
    }

    @Override
    public CellSyntax cellSyntax() {
        return CellSyntax.NUMBER;
    }

    @Override
    public boolean hasUnit() {
        return true;
    }

    @Override
    public String getInputMode() {
        return "decimal";
    }

    @Override
    public String toForm(String value) {
        return Language.current().hasDecimalComma() ? value.replace('.', ',') : value;
    }

    static String withoutUnit(FieldDefinition field, String typed) {
        String text = Text.line(typed);
        String unit = Pattern.quote(field.unit());
        return field.unit().isEmpty()
                ? text
                : text.replaceFirst("(?iu)^" + unit + "|" + unit + "$", "").strip();
    }
}
