package app.vitrine.catalogue;

import app.vitrine.platform.text.Dates;
import app.vitrine.platform.text.Keys;
import app.vitrine.platform.text.Language;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Turns typed text into the one spelling in which a field stores it: {@code 12499.5}, {@code 2019-03-25}, {@code yes}.
 * A stored value reads back as itself.
 */
public final class ValueParser {
    public static final String YES = "yes";
    public static final String NO = "no";
    static final int MAX_TEXT_LENGTH = 500;
    static final int MAX_LONG_TEXT_LENGTH = 20_000;
    static final int MAX_LINK_LENGTH = 2000;

    // Looser than URI, which refuses much that browsers load and people paste: spaces, "|", "münchen.de".
    private static final Pattern WEB_ADDRESS =
            Pattern.compile("(?i)https?://[\\p{L}\\p{N}\\[][^\\s/?#\\\\<>\"]*([/?#].*)?");

    // None with slashes: 03/04/2020 is a different day on either side of the Atlantic.
    private static final List<DateTimeFormatter> DATES = Stream.of(
                    "uuuu-M-d", "d.M.uuuu", "d MMM uuuu", "d MMMM uuuu", "MMM d, uuuu", "MMMM d, uuuu")
            .map(pattern -> new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern)
                    .toFormatter(Locale.ENGLISH)
                    .withResolverStyle(ResolverStyle.STRICT))
            .toList();
    private static final Map<String, String> ANSWERS =
            Map.of(YES, YES, "y", YES, "true", YES, "1", YES, NO, NO, "n", NO, "false", NO, "0", NO);
    private static final Pattern LONE_POINT = Pattern.compile("\\D?\\d{1,3}\\.\\d{3}");
    private static final Pattern LONE_COMMA = Pattern.compile("\\D?[1-9]\\d{0,2},\\d{3}");
    private static final BigDecimal LAST_YEAR = BigDecimal.valueOf(9999);

    private ValueParser() {}

    /** Empty if the text is no value of the field's type. Bounds are not its business. */
    static Optional<String> parse(FieldDefinition field, String typed) {
        String text = Text.line(typed);
        return switch (field.type()) {
            case TEXT -> within(text, MAX_TEXT_LENGTH);
            case LONG_TEXT -> within(Text.block(typed), MAX_LONG_TEXT_LENGTH);
            case WHOLE_NUMBER -> number(field, text, number -> number.scale() <= 0);
            case YEAR ->
                number(
                        field,
                        text,
                        number -> number.scale() <= 0 && number.abs().compareTo(LAST_YEAR) <= 0);
            case DECIMAL -> number(field, text, number -> true);
            case MONEY -> number(field, text, number -> number.scale() <= 2);
            case DATE ->
                Stream.concat(DATES.stream(), Stream.of(Dates.formatter()).map(ValueParser::strict))
                        .flatMap(format -> date(text, format).stream())
                        .findFirst();
            case YES_NO -> Optional.ofNullable(ANSWERS.get(text.toLowerCase(Locale.ROOT)));
            case CHOICE, CHOICES -> choice(field, text);
            case LINK -> within(text, MAX_LINK_LENGTH).filter(ValueParser::isWebAddress);
        };
    }

    /** What a value of the field must look like. */
    static Message expectation(FieldDefinition field) {
        return switch (field.type()) {
            case TEXT -> Message.of("form.tooLong", MAX_TEXT_LENGTH);
            case LONG_TEXT -> Message.of("form.tooLong", MAX_LONG_TEXT_LENGTH);
            case CHOICE, CHOICES, YES_NO -> Message.of("form.choose");
            default -> Message.of("value.expected." + field.type().name());
        };
    }

    public static boolean isWebAddress(String text) {
        return WEB_ADDRESS.matcher(text).matches();
    }

    /** A stored value as a form of the site's language shows it. */
    static String toForm(FieldDefinition field, String stored) {
        return hasComma(field) ? stored.replace('.', ',') : stored;
    }

    /** The reverse. Where the comma is the decimal mark, the two swap their meanings, and their doubts. */
    static String fromForm(FieldDefinition field, String typed) {
        if (field.type() != FieldType.DECIMAL || !hasComma(field)) {
            return typed;
        }
        String text = withoutUnit(field, Text.line(typed));
        if (LONE_COMMA.matcher(text).matches()) {
            return text.replace(',', '.');
        }
        return LONE_POINT.matcher(text).matches() ? text.replace('.', ',') : typed;
    }

    private static boolean hasComma(FieldDefinition field) {
        return (field.type() == FieldType.DECIMAL || field.type() == FieldType.MONEY)
                && Language.current().hasDecimalComma();
    }

    private static Optional<String> within(String text, int maxLength) {
        return Optional.of(text).filter(value -> value.length() <= maxLength);
    }

    private static Optional<String> number(FieldDefinition field, String text, Predicate<BigDecimal> fits) {
        String bare = withoutUnit(field, text);
        // "1.250" and "1,250" are each a thousand times more to some than to others. For a decimal the point is how
        // it is stored, and the comma is in doubt; elsewhere three places make no sense, and the point is.
        boolean unclear = (field.type() == FieldType.DECIMAL ? LONE_COMMA : LONE_POINT)
                .matcher(bare)
                .matches();
        return unclear ? Optional.empty() : Numbers.parse(bare).filter(fits).map(BigDecimal::toPlainString);
    }

    /** The site's own way to write a day has no era, which strict reading would ask for. */
    private static DateTimeFormatter strict(DateTimeFormatter shown) {
        return new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .append(shown)
                .parseDefaulting(ChronoField.ERA, 1)
                .toFormatter(shown.getLocale())
                .withResolverStyle(ResolverStyle.STRICT);
    }

    private static Optional<String> date(String text, DateTimeFormatter format) {
        try {
            return Optional.of(LocalDate.parse(text, format).toString());
        } catch (DateTimeParseException otherSpelling) {
            return Optional.empty();
        }
    }

    private static Optional<String> choice(FieldDefinition field, String text) {
        if (field.choices().contains(text)) {
            return Optional.of(text);
        }
        String key = Keys.identity(text);
        return field.choices().stream()
                .filter(choice -> Keys.identity(choice).equals(key))
                .findFirst();
    }

    private static String withoutUnit(FieldDefinition field, String text) {
        String unit = Pattern.quote(field.unit());
        return field.unit().isEmpty()
                ? text
                : text.replaceFirst("(?iu)^" + unit + "|" + unit + "$", "").strip();
    }
}
