package app.vitrine.transfer.items.survey;

import app.vitrine.catalogue.PictureRefs;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.catalogue.type.LinkType;
import app.vitrine.platform.text.DateText;
import app.vitrine.platform.text.Readings;
import app.vitrine.platform.text.Text;
import app.vitrine.transfer.sheet.Cell;
import app.vitrine.transfer.sheet.NumberText;
import app.vitrine.transfer.sheet.Units;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** What kinds of cells a column holds, gathered in one pass and in bounded memory. */
public final class ColumnProfile {

    private static final Pattern LIKE_IDENTIFIER =
            Pattern.compile("0\\d[\\d ]*|\\+?\\d{12,}|\\+\\d[\\d ]{8,}|" + "\\d[.,]\\d+E\\+(1[1-9]|[2-9]\\d)");

    private final String heading;
    private final Map<Meaning, Boolean> meanings = new ConcurrentHashMap<>();
    private final Convention<BigDecimal> numbers = new Convention<>();
    private final Convention<LocalDate> dates = new Convention<>();

    private final Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
    private final CellSample sample = new CellSample();
    private final Map<Kind, Example> examples = new EnumMap<>(Kind.class);
    private final Map<String, String> units = new LinkedHashMap<>();
    private final int[] decimals = new int[2];
    private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    private @Nullable Example contact;
    private int certainDecimals;
    private int longest;
    private boolean multiline;
    private int longestPart;

    /** How many more of the different cells name pictures than do not, with each of the latter counting threefold. */
    private int pictureVotes;

    /** What a cell is. */
    public enum Kind {
        NOTHING,
        ANSWER,
        NUMBER,
        /** Digits that a number would not keep: a leading zero, or very many. */
        IDENTIFIER,
        DATE,
        DATE_AND_TIME,
        LINK,
        TEXT
    }

    /** A cell, and the number of its row. */
    public record Example(int row, String text) {}

    ColumnProfile(String heading) {
        this.heading = heading;
    }

    public String heading() {
        return heading;
    }

    void add(int row, Cell cell) {
        counts.merge(sample.countAgain(cell).orElseGet(() -> addNew(row, cell)), 1, Integer::sum);
    }

    private Kind addNew(int row, Cell cell) {
        Kind kind = classify(cell);
        String text = cell.text();
        if (kind != Kind.NOTHING) {
            pictureVotes += namesPictures(cell, kind) ? 1 : -3;
        }
        if (text.length() > longestPart) {
            longestPart = Stream.of(StringUtils.split(text, ";|\n"))
                    .mapToInt(String::length)
                    .reduce(longestPart, Math::max);
        }
        if (contact == null && (kind == Kind.TEXT || kind == Kind.IDENTIFIER) && Contacts.occurIn(text)) {
            contact = new Example(row, Text.shorten(cell.line(), 40));
        }
        longest = Math.max(longest, text.length());
        multiline |= text.strip().lines().skip(1).findAny().isPresent();
        examples.computeIfAbsent(kind, first -> new Example(row, Text.shorten(cell.line(), 40)));
        sample.add(cell, kind);
        return kind;
    }

    public CellSample sample() {
        return sample;
    }

    public Convention<BigDecimal> numbers() {
        return numbers;
    }

    public Convention<LocalDate> dates() {
        return dates;
    }

    /** The first cell with any {@link Contacts}. */
    public Optional<Example> contact() {
        return Optional.ofNullable(contact);
    }

    public boolean hasSeveralValues() {
        return sample.size() > 1;
    }

    public int longest() {
        return longest;
    }

    /** The longest stretch of a cell without a semicolon, a bar or a line break. */
    public int longestPart() {
        return longestPart;
    }

    /** Of its {@link #values}, from 0 to 1. */
    public double share(Kind kind) {
        return (double) count(kind) / Math.max(1, values());
    }

    public boolean means(Meaning meaning) {
        return meanings.computeIfAbsent(meaning, any -> meaning.occursIn(heading));
    }

    public int count(Kind kind) {
        return counts.getOrDefault(kind, 0);
    }

    /** The number of cells that are not empty or a placeholder such as "N/A". */
    public int values() {
        return counts.values().stream().mapToInt(Integer::intValue).sum() - count(Kind.NOTHING);
    }

    public boolean isEmpty() {
        return examples.isEmpty();
    }

    public boolean isAll(Kind kind) {
        return values() > 0 && count(kind) == values();
    }

    /** The first cell of another kind. */
    public Optional<Example> firstBesides(Kind kind) {
        return examples.entrySet().stream()
                .filter(other -> other.getKey() != kind && other.getKey() != Kind.NOTHING)
                .map(Map.Entry::getValue)
                .min(Comparator.comparing(Example::row));
    }

    /** Whether at least three in four of its different cells are the names or addresses of pictures. */
    public boolean namesPictures() {
        return values() > 0 && pictureVotes >= 0;
    }

    public List<String> units() {
        return List.copyOf(units.values());
    }

    public int decimals(boolean decimalComma) {
        return decimals[decimalComma ? 1 : 0];
    }

    /** The most decimals of a cell that can be read in one way only, such as 0.125. */
    public int certainDecimals() {
        return certainDecimals;
    }

    /** An ambiguous number. For money this includes one that would get three decimals, which is more likely a typo. */
    public Optional<Convention.Doubt<BigDecimal>> openNumber(FieldType type) {
        return numbers.open()
                .or(() -> numbers.doubts()
                        .filter(doubt -> type == FieldType.MONEY
                                && !isThousands(
                                        doubt.readings(), numbers.settled().orElse(false)))
                        .findFirst());
    }

    public static boolean isThousands(Readings<BigDecimal> readings, boolean decimalComma) {
        return readings.in(decimalComma)
                        .abs()
                        .compareTo(readings.in(!decimalComma).abs())
                > 0;
    }

    boolean isSumOfOthers(Cell cell) {
        boolean decimalComma = numbers.settled().orElse(false);
        double sum = sample.mean(text -> valueOf(Cell.of(text), decimalComma)) * values();
        double value = valueOf(cell, decimalComma);
        return count(Kind.NUMBER) > 3 && value > 0 && Math.abs(sum - 2 * value) < 0.01;
    }

    private static double valueOf(Cell cell, boolean decimalComma) {
        return NumberText.of(cell)
                .map(number -> number.readings().in(decimalComma).doubleValue())
                .orElse(0.0);
    }

    public boolean liesWithin(int least, int most) {
        return range.getMin() >= least && range.getMax() <= most;
    }

    public boolean isLongerThan(int length) {
        return multiline || longest > length;
    }

    private static boolean namesPictures(Cell cell, Kind kind) {
        return (kind == Kind.TEXT || kind == Kind.LINK)
                && cell.text().indexOf('.') > 0
                && PictureRefs.parse(cell.text()).looksLikePictures();
    }

    private Kind classify(Cell cell) {
        String line = cell.line();
        if (CellWords.isNothing(line)) {
            return Kind.NOTHING;
        }
        if (LIKE_IDENTIFIER.matcher(line).matches()) {
            return Kind.IDENTIFIER;
        }
        if (NumberText.of(cell).filter(number -> addNumber(line, number)).isPresent()) {
            return Kind.NUMBER;
        }
        Optional<DateText> date = DateText.of(cell.text());
        if (date.isPresent()) {
            dates.add(line, date.get().readings());
            return date.get().timed() ? Kind.DATE_AND_TIME : Kind.DATE;
        }
        if (CellWords.answer(line).isPresent()) {
            return Kind.ANSWER;
        }
        return LinkType.isWebAddress(line) && !line.contains(" http") ? Kind.LINK : Kind.TEXT;
    }

    /**
     * Returns whether the cell counts as a number. With an unknown unit it does not, though a field with that unit can
     * read it.
     */
    private boolean addNumber(String line, NumberText number) {
        if (number.accounting() && !means(Meaning.MONEY) && !Units.isCurrency(number.unit())) {
            return false;
        }
        numbers.add(line, number.readings());
        BigDecimal value = number.readings().in(false);
        if (value.precision() > 15 || (!number.unit().isEmpty() && !Units.isKnown(number.unit()))) {
            return false;
        }
        if (!number.unit().isEmpty()) {
            units.putIfAbsent(Units.key(number.unit()), number.unit());
        }
        decimals[0] = Math.max(decimals[0], value.scale());
        decimals[1] = Math.max(decimals[1], number.readings().in(true).scale());
        if (!number.readings().isAmbiguous()) {
            certainDecimals = Math.max(certainDecimals, value.scale());
        }
        range.accept(value.doubleValue());
        return true;
    }
}
