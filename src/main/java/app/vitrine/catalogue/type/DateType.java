package app.vitrine.catalogue.type;

import app.vitrine.platform.text.Dates;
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
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.stream.Stream;

/** A day, stored in ISO format. */
final class DateType implements ValueType {
    // None with slashes: 03/04/2020 is a different day in Europe and in the US.
    private static final List<DateTimeFormatter> FORMATS = Stream.of(
                    "uuuu-M-d", "d.M.uuuu", "d MMM uuuu", "d MMMM uuuu", "MMM d, uuuu", "MMMM d, uuuu")
            .map(pattern ->
                    strict(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH), new DateTimeFormatterBuilder()))
            .toList();

    @Override
    public Optional<String> parse(FieldDefinition field, String typed) {
        String text = Text.line(typed);
        // The site's own format uses the year of the era, which strict parsing resolves only with an era.
        Stream<DateTimeFormatter> local = Stream.of(Dates.formatter())
                .map(format -> strict(format, new DateTimeFormatterBuilder().parseDefaulting(ChronoField.ERA, 1)));
        return Stream.concat(FORMATS.stream(), local)
                .flatMap(format -> parse(text, format).stream())
                .findFirst();
    }

    @Override
    public String display(FieldDefinition field, String value) {
        return Dates.format(LocalDate.parse(value));
    }

    @Override
    public boolean needsLabel(FieldDefinition field) {
        return true;
    }

    @Override
    public Object sortKey(String value) {
        return BigDecimal.valueOf(LocalDate.parse(value).toEpochDay());
    }

    /** A year or a month stands for its first or last day. */
    @Override
    public Optional<Object> bound(FieldDefinition field, String typed, boolean upper) {
        return parse(field, typed)
                .map(this::sortKey)
                .or(() -> typed.matches("\\d{4}(-\\d\\d)?") ? PeriodType.day(typed, upper) : Optional.empty());
    }

    @Override
    public Optional<DoubleToIntFunction> years() {
        return Optional.of(PeriodType::yearOf);
    }

    @Override
    public String boundOfYear(int year, boolean upper) {
        return (upper ? LocalDate.of(year, 12, 31) : LocalDate.of(year, 1, 1)).toString();
    }

    @Override
    public Filtering filtering() {
        return Filtering.RANGE;
    }

    @Override
    public CellSyntax cellSyntax() {
        return CellSyntax.DATE;
    }

    @Override
    public String getInputType() {
        return "date";
    }

    @Override
    public String getInputMode() {
        return "decimal";
    }

    private static DateTimeFormatter strict(DateTimeFormatter format, DateTimeFormatterBuilder builder) {
        return builder.parseCaseInsensitive()
                .append(format)
                .toFormatter(format.getLocale())
                .withResolverStyle(ResolverStyle.STRICT);
    }

    private static Optional<String> parse(String text, DateTimeFormatter format) {
        try {
            return Optional.of(LocalDate.parse(text, format).toString());
        } catch (DateTimeParseException otherFormat) {
            return Optional.empty();
        }
    }
}
