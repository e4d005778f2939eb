package app.vitrine.transfer.items;

import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.catalogue.type.TextType;
import app.vitrine.catalogue.type.ValueType;
import app.vitrine.catalogue.type.value.Availability;
import app.vitrine.platform.text.DateText;
import app.vitrine.platform.text.Readings;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.platform.text.TimeSpan;
import app.vitrine.transfer.items.plan.CellFormat;
import app.vitrine.transfer.items.survey.CellWords;
import app.vitrine.transfer.items.survey.ColumnProfile;
import app.vitrine.transfer.items.survey.SaleColumn;
import app.vitrine.transfer.items.survey.StockNumbers;
import app.vitrine.transfer.sheet.Cell;
import app.vitrine.transfer.sheet.NumberText;
import app.vitrine.transfer.sheet.SheetRow;
import app.vitrine.transfer.sheet.Units;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns a column's cells into what one would type into its field. What it cannot read is passed on as it is, for the
 * field to refuse in its own words.
 */
public record ValueReader(
        int column,
        ColumnProfile profile,
        FieldDefinition field,
        CellFormat format,
        int longitudeColumn,
        boolean from1904,
        RowWarnings notes) {
    static final String BETWEEN_CHOICES = "|";
    private static final Pattern SERIAL = Pattern.compile("\\d{5}(\\.0+)?");
    private static final Pattern COMPACT_DATE = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d+E\\+\\d\\d");

    /** {@code stored} is what the item has now. */
    List<String> read(SheetRow row, List<String> stored) {
        String line = row.cell(column).line();
        if (field.type() == FieldType.AVAILABILITY) {
            Availability present = Availability.named(String.join("", stored)).orElse(Availability.AVAILABLE);
            return List.of(new SaleColumn(profile)
                    .read(CellWords.isNothing(line) ? "" : line, present)
                    .map(Availability::value)
                    .orElse(line));
        }
        // Shopify writes this for a product without options.
        if (line.isEmpty() || (line.equals("Default Title") && format.reading().tidies())) {
            return List.of();
        }
        ValueType type = field.valueType();
        // A choice or a term may itself hold a bar or a comma, or read "N/A".
        if (type.isMultiple() && line.equals(String.join(BETWEEN_CHOICES, stored))) {
            return stored;
        }
        if (format.reading().isPlaceholder(line, field.type()) && !isChoice(line)) {
            note(RowWarnings.Kind.NOTHING, row);
            return List.of();
        }
        return switch (type.cellSyntax()) {
            case FREE_TEXT -> List.of(text(row));
            case NUMBER -> List.of(number(row).orElse(line));
            case DATE -> List.of(date(row).map(LocalDate::toString).orElse(line));
            case PERIOD -> List.of(period(row));
            case PLACE -> place(row);
            case YES_NO -> List.of(CellWords.answer(line).orElse(line));
            case LINE -> type.isMultiple() ? several(row.cell(column), stored) : List.of(line);
        };
    }

    /** The cell in a canonical form, which does not depend on the rest of its column. */
    Cell unambiguous(SheetRow row) {
        Optional<String> plain = field.type() == FieldType.DATE
                ? date(row).map(LocalDate::toString)
                : number(row).filter(any -> field.type().isOrdered());
        return plain.map(Cell::of).orElse(row.cell(column));
    }

    private boolean isChoice(String line) {
        return field.choices().stream().map(TextKeys::identity).anyMatch(TextKeys.identity(line)::equals);
    }

    private List<String> several(Cell cell, List<String> stored) {
        if (field.valueType().hasChoices()) {
            return isChoice(cell.line()) ? List.of(cell.line()) : CellWords.split(cell.line());
        }
        return format.separator().split(format.reading().text(cell.text()), stored);
    }

    /** As it is written, unless a period would read it otherwise than its column does. */
    private String period(SheetRow row) {
        String line = row.cell(column).line();
        boolean monthFirst = format.monthFirst()
                && DateText.of(line).filter(day -> day.readings().isAmbiguous()).isPresent();
        if (format.reading().tidies() && (monthFirst || SERIAL.matcher(line).matches())) {
            return date(row).map(LocalDate::toString).orElse(line);
        }
        if (format.reading().tidies() && TimeSpan.of(line).isEmpty() && !CellWords.isUnknown(line)) {
            note(RowWarnings.Kind.UNDATED, row);
        }
        return line;
    }

    /** A slip in the coordinates does not cost the row. Programs write 0, 0 for an unknown place. */
    private List<String> place(SheetRow row) {
        String text = row.cell(column).line()
                + (row.cell(longitudeColumn).isEmpty()
                        ? ""
                        : "; " + row.cell(longitudeColumn).line());
        if (!format.reading().tidies()
                || field.parse(text).filter(place -> !place.equals("0, 0")).isPresent()) {
            return List.of(text);
        }
        notes.add(RowWarnings.Kind.NOTHING, profile.heading(), row.number(), text);
        return List.of();
    }

    private String text(SheetRow row) {
        String text = format.reading().text(row.cell(column).text());
        if (field.type() == FieldType.LONG_TEXT) {
            return text;
        }
        if (text.strip().contains("\n")) {
            note(RowWarnings.Kind.LINE_BREAKS, row);
        } else if (text.contains("E+") && ROUNDED.matcher(text).matches()) {
            note(RowWarnings.Kind.EXPONENT, row);
        }
        String fitting = StockNumbers.limit(profile.heading(), text, TextType.MAX_LENGTH);
        if (fitting.length() < text.length()) {
            note(RowWarnings.Kind.TOO_MANY_VARIANTS, row);
        }
        return fitting;
    }

    private Optional<String> number(SheetRow row) {
        return NumberText.of(row.cell(column))
                .filter(number -> !number.accounting() || field.type() == FieldType.MONEY)
                .filter(number -> acceptsUnit(number.unit(), row))
                .map(number -> reading(number.readings()).toPlainString());
    }

    /** The answer to an ambiguity applies to "1.250" and "1,250" alike: either both are thousands, or neither is. */
    private BigDecimal reading(Readings<BigDecimal> readings) {
        return readings.in(Optional.of(readings)
                .filter(Readings::isAmbiguous)
                .flatMap(ambiguous -> profile.openNumber(field.type()))
                .map(asked -> ColumnProfile.isThousands(asked.readings(), format.decimalComma())
                        == ColumnProfile.isThousands(readings, true))
                .orElse(format.decimalComma()));
    }

    private boolean acceptsUnit(String unit, SheetRow row) {
        if (unit.isEmpty() || Units.key(unit).equals(Units.key(field.unit()))) {
            return true;
        }
        boolean dropped = field.unit().isEmpty() && field.valueType().hasUnit() && Units.isKnown(unit);
        if (dropped) {
            note(RowWarnings.Kind.UNIT, row);
        }
        return dropped;
    }

    private Optional<LocalDate> date(SheetRow row) {
        String line = row.cell(column).line();
        if (SERIAL.matcher(line).matches()) {
            note(RowWarnings.Kind.SERIAL, row);
            return DateText.ofSerial(new BigDecimal(line).longValue(), from1904);
        }
        Matcher compact = COMPACT_DATE.matcher(line);
        Optional<DateText> date = DateText.of(compact.matches() ? compact.replaceAll("$1-$2-$3") : line);
        date.filter(DateText::timed).ifPresent(timed -> note(RowWarnings.Kind.TIME, row));
        date.filter(DateText::shortYear).ifPresent(guessed -> note(RowWarnings.Kind.CENTURY, row));
        if (row.cell(column).exact() && line.startsWith("1905")) {
            note(RowWarnings.Kind.YEAR_AS_DAY, row);
        }
        return date.map(day -> day.readings().in(format.monthFirst()));
    }

    private void note(RowWarnings.Kind kind, SheetRow row) {
        notes.add(kind, profile.heading(), row.number(), row.cell(column).text());
    }
}
