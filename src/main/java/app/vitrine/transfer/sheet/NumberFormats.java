package app.vitrine.transfer.sheet;

import app.vitrine.platform.text.DateText;
import app.vitrine.transfer.sheet.workbook.StoredCell;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Turns a workbook's numbers into what they mean. Only its format tells a date, a price or "0042" from 42. */
final class NumberFormats {
    /** Excel shows no more, and further digits are the noise of binary fractions. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final int MAX_EXPONENT = 30;
    private static final int MAX_FORMAT_LENGTH = 255;
    private static final int SECONDS_IN_DAY = 86_400;
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[(?![hms]+])[^\\]]*]|(?i)general");
    private static final Pattern UNIT =
            Pattern.compile("\\[\\$([^-\\]]+)|\"([^\"]*[^\"\\s][^\"]*)\"|(?<![\\[_])(\\p{Sc})");

    private final boolean from1904;
    private final Map<String, Function<BigDecimal, Cell>> byFormat = new HashMap<>();

    NumberFormats(boolean from1904) {
        this.from1904 = from1904;
    }

    Cell read(StoredCell cell) {
        BigDecimal number = cell.number();
        return number != null && Math.abs((long) number.scale()) < MAX_EXPONENT
                ? byFormat.computeIfAbsent(StringUtils.left(cell.format(), MAX_FORMAT_LENGTH), this::reader)
                        .apply(number.round(SHOWN_DIGITS))
                : Cell.of(cell.text());
    }

    private Function<BigDecimal, Cell> reader(String format) {
        String positive = format.replaceFirst(";.*", "");
        String codes = LITERALS.matcher(positive).replaceAll("").toLowerCase(Locale.ROOT);
        if (codes.contains("y") && !codes.contains("d")) {
            // The format shows only a year or a month, so the owner has never seen the day.
            return number ->
                    Cell.of(date(number).text().replaceFirst(codes.contains("m") ? "(?<=-\\d\\d)-.*" : "-.*", ""));
        }
        if (codes.matches(".*[dy].*|[^hs]*m[^hs]*")) {
            return this::date;
        }
        if (codes.matches(".*[hs].*")) {
            return NumberFormats::duration;
        }
        if (codes.contains("%")) {
            return number -> new Cell(plain(number.movePointRight(2)) + "%", true);
        }
        if (codes.matches("0[0 -]*0")) {
            return number -> padded(number, positive.replaceAll("[\\\\\"]", ""));
        }
        if (positive.matches("0\\.0+")) {
            // An accession number such as 1985.10 must keep its last zero. Nothing is rounded away.
            return number -> new Cell(
                    number.setScale(
                                    Math.max(number.stripTrailingZeros().scale(), positive.length() - 2),
                                    RoundingMode.UNNECESSARY)
                            .toPlainString(),
                    true);
        }
        String unit = unit(positive);
        return number -> new Cell(plain(number) + (unit.isEmpty() ? "" : " " + unit), true);
    }

    private static String unit(String format) {
        Matcher found = UNIT.matcher(format);
        return found.find()
                ? Stream.of(found.group(1), found.group(2), found.group(3))
                        .filter(Objects::nonNull)
                        .map(String::strip)
                        .filter(Units::isKnown)
                        .findFirst()
                        .orElse("")
                : "";
    }

    private Cell date(BigDecimal serial) {
        long seconds = Math.round(serial.doubleValue() * SECONDS_IN_DAY);
        Optional<LocalDate> day = DateText.ofSerial(Math.floorDiv(seconds, SECONDS_IN_DAY), from1904);
        LocalTime time = LocalTime.ofSecondOfDay(Math.floorMod(seconds, SECONDS_IN_DAY));
        return new Cell(
                day.map(date -> date + (time.equals(LocalTime.MIDNIGHT) ? "" : " " + time))
                        .orElse(plain(serial)),
                true);
    }

    private static Cell duration(BigDecimal days) {
        Duration time = Duration.ofSeconds(Math.round(days.doubleValue() * SECONDS_IN_DAY));
        return Cell.of(
                String.format(Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart()));
    }

    /** Fills a mask such as {@code 00000} or {@code 000-0000} from the right. */
    private static Cell padded(BigDecimal number, String mask) {
        String digits = plain(number);
        if (!digits.matches("\\d+")) {
            return new Cell(digits, true);
        }
        char[] filled = mask.toCharArray();
        int left = digits.length();
        for (int at = filled.length - 1; at >= 0 && left > 0; at--) {
            if (filled[at] == '0') {
                filled[at] = digits.charAt(--left);
            }
        }
        return Cell.of(digits.substring(0, left) + new String(filled));
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
