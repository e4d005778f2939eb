package app.vitrine.transfer.items.guess;

import app.vitrine.catalogue.type.FieldDraft;
import app.vitrine.catalogue.type.FieldOption;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.catalogue.type.LinkType;
import app.vitrine.catalogue.type.TextType;
import app.vitrine.catalogue.type.value.Place;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.platform.text.TimeSpan;
import app.vitrine.transfer.items.survey.CellSample;
import app.vitrine.transfer.items.survey.CellWords;
import app.vitrine.transfer.items.survey.ColumnProfile;
import app.vitrine.transfer.items.survey.ColumnProfile.Kind;
import app.vitrine.transfer.items.survey.Headings;
import app.vitrine.transfer.items.survey.Meaning;
import app.vitrine.transfer.items.survey.SheetSurvey;
import app.vitrine.transfer.sheet.Units;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The type that a column's cells suggest. Where they disagree it is text, which loses nothing. */
public final class FieldGuess {
    static final int MAX_SHORT_TEXT = 200;
    private static final Pattern YEAR = Pattern.compile("(1\\d|20)\\d\\d(\\.0+)?");
    /** "1985.10": a year and a running number. */
    private static final Pattern ACCESSION_NUMBER = Pattern.compile("(1[89]|20)\\d\\d\\.\\d+");

    private FieldGuess() {}

    static FieldType type(ColumnProfile column) {
        boolean identifier = Headings.isIdentifier(column.heading());
        if (isPlace(column)) {
            return FieldType.PLACE;
        }
        if (isYesOrNo(column)) {
            return FieldType.YES_NO;
        }
        if (column.isAll(Kind.NUMBER) && !identifier && column.units().size() <= 1 && !isDated(column)) {
            return numberType(column);
        }
        if (column.isAll(Kind.DATE) && !identifier) {
            return FieldType.DATE;
        }
        if (column.isAll(Kind.LINK) && column.longest() <= LinkType.MAX_LENGTH) {
            return FieldType.LINK;
        }
        return textType(column, identifier);
    }

    /** Many rows of 1 and 0, or of 1 and nothing, under a heading that is not one of a count or a measure. */
    static boolean holdsTicks(SheetSurvey survey, ColumnProfile column) {
        Set<String> texts = column.sample().counts().keySet();
        return survey.rows() >= 20
                && (texts.equals(Set.of("0", "1")) || (texts.equals(Set.of("1")) && survey.fill(column) < 0.9))
                && !Headings.isIdentifier(column.heading())
                && Stream.of(Meaning.QUANTITY, Meaning.MONEY, Meaning.DIMENSIONS, Meaning.MINOR)
                        .noneMatch(column::means);
    }

    /** With the unit and the choices that the column has for this type. */
    public static FieldDraft draft(ColumnProfile column, String label, FieldType type, Set<FieldOption> options) {
        String unit = column.units().stream().findFirst().orElse(Headings.unit(column.heading()));
        return new FieldDraft(label, type, unit, "", "", "", options).withChoices(choices(column, type));
    }

    /** A warning if a few cells kept a column from being numbers or dates. */
    static Optional<Message> doubt(ColumnProfile column, FieldType type) {
        if (type != FieldType.TEXT || Headings.isIdentifier(column.heading()) || column.count(Kind.IDENTIFIER) > 0) {
            return Optional.empty();
        }
        if (column.isAll(Kind.NUMBER) && column.units().size() > 1) {
            return Optional.of(Message.of("import.mixedUnits", column.heading(), String.join(", ", column.units())));
        }
        return Stream.of(Kind.NUMBER, Kind.DATE)
                .filter(kind -> column.share(kind) > 0.5)
                .flatMap(kind -> column.firstBesides(kind).stream())
                .findFirst()
                .map(stray -> Message.of("import.staysText", column.heading(), stray.row(), stray.text()));
    }

    static boolean hasDateHeading(ColumnProfile column) {
        return (column.means(Meaning.DATE) || column.means(Meaning.YEAR))
                && !column.means(Meaning.MONEY)
                && !column.means(Meaning.QUANTITY);
    }

    private static FieldType textType(ColumnProfile column, boolean identifier) {
        if (!identifier && isPeriod(column)) {
            return FieldType.PERIOD;
        }
        if (ListGuess.holdsTerms(column)) {
            return FieldType.TERMS;
        }
        return column.isLongerThan(MAX_SHORT_TEXT) ? FieldType.LONG_TEXT : FieldType.TEXT;
    }

    /** "1890s" reads as a number of seconds too. */
    private static boolean isDated(ColumnProfile column) {
        return hasDateHeading(column) && !column.units().isEmpty() && isPeriod(column);
    }

    private static boolean isPeriod(ColumnProfile column) {
        CellSample sample = column.sample();
        if (column.longest() > TextType.MAX_LENGTH || column.means(Meaning.MONEY)) {
            return false;
        }
        double unknown = sample.share(text -> text.equals("0") || CellWords.isUnknown(text));
        if (hasDateHeading(column)) {
            return sample.share(text -> TimeSpan.of(text).isPresent()) > 0.5 * (1 - unknown)
                    && (sample.share(TimeSpan::isOnlyDate) > 0.25 * (1 - unknown) || sample.mean(String::length) <= 25);
        }
        return !column.means(Meaning.MINOR)
                && sample.mean(String::length) <= 25
                && column.share(Kind.DATE_AND_TIME) < 0.5
                && !column.isAll(Kind.NUMBER)
                && sample.share(text -> text.matches(".*((?<!\\d)(1[5-9]|20)\\d\\d(?!\\d)|\\p{L}{2}).*")
                                && TimeSpan.isOnlyDate(text))
                        > 0.85 * (1 - unknown);
    }

    private static boolean isPlace(ColumnProfile column) {
        Predicate<String> precise = text -> column.means(Meaning.COORDINATES)
                ? text.matches(".*[.°].*")
                : text.matches(".*(°.*°|\\.\\d{4}.*\\.\\d{4}).*");
        return column.share(Kind.TEXT) > 0.5
                && column.sample()
                                .share(text ->
                                        precise.test(text) && Place.parse(text).isPresent())
                        >= 0.9;
    }

    private static boolean isYesOrNo(ColumnProfile column) {
        List<String> texts =
                column.sample().texts().stream().map(TextKeys::identity).toList();
        boolean question = column.heading().matches("(?i).*\\?|(is|has)[ _].*")
                && column.isAll(Kind.NUMBER)
                && List.of("0", "1").containsAll(texts);
        return question || (column.isAll(Kind.ANSWER) && !texts.containsAll(List.of("x", "y")));
    }

    private static FieldType numberType(ColumnProfile column) {
        String unit = column.units().stream().findFirst().orElse(Headings.unit(column.heading()));
        boolean money = unit.isEmpty()
                ? column.means(Meaning.MONEY) || column.means(Meaning.VALUATION)
                : Units.isCurrency(unit);
        // While the format is undecided, the type must fit both readings.
        int decimals = column.numbers()
                .settled()
                .map(column::decimals)
                .orElseGet(() -> money
                        ? Math.min(column.decimals(false), column.decimals(true))
                        : Math.max(column.decimals(false), column.decimals(true)));
        if (money
                && column.certainDecimals() <= 2
                && (decimals <= 2 || column.openNumber(FieldType.MONEY).isPresent())) {
            return FieldType.MONEY;
        }
        if (decimals > 0) {
            return unit.isEmpty() && holdsNumberedItems(column) ? FieldType.TEXT : FieldType.DECIMAL;
        }
        return unit.isEmpty() ? wholeType(column) : FieldType.WHOLE_NUMBER;
    }

    /** Accession numbers, or two cells such as 7.1 and 7.10 that are equal as numbers. */
    private static boolean holdsNumberedItems(ColumnProfile column) {
        Set<String> texts = Set.copyOf(column.sample().texts());
        return column.sample().share(ACCESSION_NUMBER.asMatchPredicate()) == 1
                || texts.stream().anyMatch(text -> text.matches("\\d+\\.\\d*[1-9]") && texts.contains(text + "0"));
    }

    /** 0 stands for an unknown year. */
    private static FieldType wholeType(ColumnProfile column) {
        CellSample sample = column.sample();
        double years = sample.share(YEAR.asMatchPredicate());
        if (!hasDateHeading(column)) {
            boolean unheaded = Stream.of(Meaning.QUANTITY, Meaning.MINOR, Meaning.DIMENSIONS)
                    .noneMatch(column::means);
            return unheaded && column.values() > 2 && column.liesWithin(1800, 2040)
                    ? FieldType.YEAR
                    : FieldType.WHOLE_NUMBER;
        }
        if (column.liesWithin(10_000, 80_000) || column.liesWithin(1000_01_01, 2999_12_31)) {
            return FieldType.DATE;
        }
        if (column.liesWithin(-9999, 2999)
                && (years > 0 || (Meaning.YEAR.is(column.heading()) && !column.liesWithin(0, 99)))) {
            return FieldType.YEAR;
        }
        return years > 0.3 ? FieldType.PERIOD : FieldType.WHOLE_NUMBER;
    }

    private static List<String> choices(ColumnProfile column, FieldType type) {
        if (!type.valueType().hasChoices()) {
            return List.of();
        }
        return column.sample().texts().stream()
                .flatMap(text -> type == FieldType.CHOICES ? CellWords.split(text).stream() : Stream.of(text))
                .distinct()
                .sorted(Comparator.comparing(TextKeys::sort))
                .toList();
    }
}
