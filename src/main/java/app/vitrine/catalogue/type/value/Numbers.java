package app.vitrine.catalogue.type.value;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Reads a number as people type it: {@code 12499.5}, {@code 12,499.50}, {@code 12.499,50} or {@code 12 499,50}. */
public final class Numbers {
    /** As many as SQLite can compare exactly. */
    private static final int MAX_DIGITS = 15;

    // The first pattern that matches wins: a single point is a decimal point, and a single comma before three digits
    // separates thousands.
    private static final List<Spelling> SPELLINGS = List.of(
            new Spelling("(\\d+|(?=\\.\\d)|[1-9]\\d{0,2}(?:([, '’])\\d{3})(?:\\2\\d{3})*)(?:\\.(?<fraction>\\d+))?"),
            new Spelling("(\\d+|[1-9]\\d{0,2}(?:([. '’])\\d{3})(?:\\2\\d{3})*)(?:,(?<fraction>\\d+))?"));

    private Numbers() {}

    public static Optional<BigDecimal> parse(String text) {
        if (isDigits(text)) {
            return Optional.of(new BigDecimal(text).stripTrailingZeros());
        }
        boolean negative = text.startsWith("-") || text.startsWith("−");
        String digits = negative || text.startsWith("+") ? text.substring(1).strip() : text;
        if (digits.length() > 2 * MAX_DIGITS) {
            return Optional.empty();
        }
        return SPELLINGS.stream()
                .flatMap(spelling -> spelling.read(digits).stream())
                .findFirst()
                .map(number -> (negative ? number.negate() : number).stripTrailingZeros())
                .filter(number -> number.precision() - Math.min(number.scale(), 0) <= MAX_DIGITS);
    }

    /** Whether it is a number of ASCII digits alone, as most are. Those need no patterns and no locale. */
    public static boolean isDigits(String text) {
        return text.length() <= MAX_DIGITS && StringUtils.isNumeric(text) && StringUtils.isAsciiPrintable(text);
    }

    private record Spelling(Pattern pattern) {
        Spelling(String pattern) {
            this(Pattern.compile(pattern));
        }

        Optional<BigDecimal> read(String text) {
            Matcher number = pattern.matcher(text);
            return number.matches()
                    ? Optional.of(new BigDecimal(number.group(1).replaceAll("\\D", "") + "."
                            + requireNonNullElse(number.group("fraction"), "0")))
                    : Optional.empty();
        }
    }
}
