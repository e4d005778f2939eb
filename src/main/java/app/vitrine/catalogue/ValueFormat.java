package app.vitrine.catalogue;

import app.vitrine.platform.text.Dates;
import app.vitrine.platform.text.Language;
import app.vitrine.platform.text.Message;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.LocalDate;

/** Turns a stored value into what readers see. */
final class ValueFormat {
    private static final BigDecimal GROUPED_FROM = BigDecimal.valueOf(10_000);
    private static final String NO_BREAK = "\u00a0";

    private ValueFormat() {}

    static String display(FieldDefinition field, String value) {
        return switch (field.type()) {
            case WHOLE_NUMBER, DECIMAL -> quantity(new BigDecimal(value), field.unit());
            case MONEY -> money(new BigDecimal(value), field.unit());
            case DATE -> Dates.format(LocalDate.parse(value));
            case YES_NO ->
                Message.of(value.equals(ValueParser.YES) ? "value.yes" : "value.no")
                        .text();
            case TEXT, LONG_TEXT, YEAR, CHOICE, CHOICES, LINK -> value;
        };
    }

    private static String quantity(BigDecimal number, String unit) {
        NumberFormat format = NumberFormat.getInstance(Language.current().locale());
        format.setGroupingUsed(number.abs().compareTo(GROUPED_FROM) >= 0);
        format.setMaximumFractionDigits(number.scale());
        return format.format(number) + (unit.isEmpty() ? "" : NO_BREAK + unit);
    }

    private static String money(BigDecimal amount, String currency) {
        NumberFormat format = NumberFormat.getInstance(Language.current().locale());
        format.setMinimumFractionDigits(amount.scale() > 0 ? 2 : 0);
        String digits = format.format(amount.abs());
        boolean word = !currency.isEmpty() && Character.isLetter(currency.charAt(currency.length() - 1));
        return (amount.signum() < 0 ? "-" : "")
                + (currency.isEmpty()
                        ? digits
                        : Message.of("format.money", digits, currency, word ? NO_BREAK : "")
                                .text());
    }
}
