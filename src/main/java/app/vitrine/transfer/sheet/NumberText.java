package app.vitrine.transfer.sheet;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.catalogue.type.value.Numbers;
import app.vitrine.platform.text.Readings;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as a cell spells it, such as {@code € 12.499,50}, {@code (1,200)}, {@code 750 cc} or {@code 1.2E+03}.
 *
 * @param readings with a decimal point, and with a decimal comma
 * @param unit whatever stood before or after it
 * @param accounting whether brackets or a closing dash make it negative, which in "(1965)" and "1950-" they do not
 */
public record NumberText(Readings<BigDecimal> readings, String unit, boolean accounting) {
    private static final int MAX_LENGTH = 50;
    private static final Pattern PARTS = Pattern.compile("(?<sign>[-+−–]?) ?(?<before>[\\p{L}\\p{Sc}]{1,4}\\.??)? ?"
            + "(?<innerSign>[-−]?)(?<digits>[.,]?\\d(?:[\\d.,'’ ]*\\d)?)(?<exponent>[eE][-+]\\d{1,2})?"
            + "(?:[.,][-–]{1,2}|(?<lastSign>-))? ?(?<after>[\\p{L}\\p{Sc}%°][\\p{L}\\p{Sc}/.23]{0,11})?");
    private static final Pattern WITH_POINT = spelling("\\.", ",");
    private static final Pattern WITH_COMMA = spelling(",", "\\.");

    public static Optional<NumberText> of(Cell cell) {
        if (cell.text().length() > MAX_LENGTH) {
            return Optional.empty();
        }
        if (Numbers.isDigits(cell.text())) {
            BigDecimal number = new BigDecimal(cell.text()).stripTrailingZeros();
            return Optional.of(new NumberText(new Readings<>(number, number), "", false));
        }
        // NFKC turns full-width digits into ASCII.
        String text = Normalizer.normalize(cell.line(), Normalizer.Form.NFKC);
        boolean bracketed = text.startsWith("(") && text.endsWith(")");
        Matcher parts = PARTS.matcher(bracketed ? text.substring(1, text.length() - 1) : text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String signs = parts.group("sign") + parts.group("innerSign") + Objects.toString(parts.group("lastSign"), "");
        String sign = bracketed || !signs.replace("+", "").isEmpty() ? "-" : "";
        BigDecimal withPoint = read(WITH_POINT, sign, parts);
        Readings<BigDecimal> readings =
                new Readings<>(withPoint, cell.exact() ? withPoint : read(WITH_COMMA, sign, parts));
        String unit = Objects.toString(parts.group("before"), "") + Objects.toString(parts.group("after"), "");
        return readings.exists()
                ? Optional.of(new NumberText(readings, unit, bracketed || parts.group("lastSign") != null))
                : Optional.empty();
    }

    private static @Nullable BigDecimal read(Pattern spelling, String sign, Matcher parts) {
        Matcher number = spelling.matcher(parts.group("digits"));
        if (!number.matches()) {
            return null;
        }
        StringBuilder plain = new StringBuilder(sign).append('0');
        number.group("whole").chars().filter(Character::isDigit).forEach(plain::appendCodePoint);
        plain.append('.').append(requireNonNullElse(number.group("fraction"), "0"));
        return new BigDecimal(plain + Objects.toString(parts.group("exponent"), "")).stripTrailingZeros();
    }

    /** Groups are of three digits, or as in India of two before the last three. */
    private static Pattern spelling(String decimal, String group) {
        return Pattern.compile("(?<whole>\\d*|[1-9]\\d{0,2}([ '’" + group + "])\\d{3}(?:\\2\\d{3})*" + "|[1-9]\\d?(?:"
                + group + "\\d\\d)+" + group + "\\d{3})(?:" + decimal + "(?<fraction>\\d+))?");
    }
}
