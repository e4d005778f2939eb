package app.vitrine.transfer.items.survey;

import app.vitrine.catalogue.type.YesNoType;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.text.Vocabulary;
import app.vitrine.transfer.sheet.Cell;
import app.vitrine.transfer.sheet.NumberText;
import app.vitrine.transfer.sheet.SheetRow;
import app.vitrine.transfer.sheet.Units;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The words that sheets use for nothing, for yes and no, and on rows that are no item. */
public final class CellWords {
    private static final Pattern NOTHING =
            Pattern.compile("(?i)[-–—?.]{1,3}|n[/.]?a\\.?|nan|null|undefined|none|nil|unknown"
                    + "|tb[acd]|k\\. ?a\\.|\\\\N|#[A-Z/0¡¿]+[!?]?");
    private static final Pattern NULL = Pattern.compile("null|NULL|undefined|nan|NaN|\\\\N");
    private static final Pattern ZERO = Pattern.compile("0([.,]0+)?( \\p{Sc})?");
    private static final int MAX_WORD_LENGTH = 30;
    private static final Set<String> TICKS = Set.of("✓", "✔", "☑", "✅", "○", "◯");
    private static final Vocabulary YES = new Vocabulary("cell.yes");
    private static final Vocabulary NO = new Vocabulary("cell.no");
    private static final Vocabulary PUBLIC = new Vocabulary("cell.public");
    private static final Vocabulary HIDDEN = new Vocabulary("cell.hidden");
    private static final Vocabulary UNKNOWN = new Vocabulary("cell.unknown");
    private static final Vocabulary TOTAL = new Vocabulary("cell.total");
    private static final Pattern LIKE_TOTAL = Pattern.compile("(?i)\\s*((grand |sub ?)?totals?|summe|gesamt)\\b");
    private static final Pattern RULE = Pattern.compile("[-=_*`~+ ]{3,}");

    private CellWords() {}

    /** "N/A", "-" or "#VALUE!". Only in a column of text could it be a value. */
    public static boolean isNothing(String line) {
        return NOTHING.matcher(line).matches();
    }

    /** What a program writes for an empty cell, which is no value even in a column of text. */
    public static boolean isNull(String line) {
        return NULL.matcher(line).matches();
    }

    /** Also "0.00 €", which a formula gives in a row that is otherwise empty. */
    public static boolean isZero(String line) {
        return ZERO.matcher(line).matches();
    }

    public static boolean saysTotal(String text) {
        return TOTAL.is(text);
    }

    /** Yes or no, in the form that a field stores. */
    public static Optional<String> answer(String line) {
        if (TICKS.contains(line)) {
            return Optional.of(YesNoType.YES);
        }
        if (line.length() > MAX_WORD_LENGTH || !StringUtils.isAlpha(line)) {
            return Optional.empty();
        }
        return YES.is(line)
                ? Optional.of(YesNoType.YES)
                : Optional.of(YesNoType.NO).filter(no -> NO.is(line));
    }

    /** Yes or no, also as 1, or as 0 or -1. */
    public static Optional<Boolean> flag(String line) {
        return line.matches("(0|-?1)(\\.0+)?")
                ? Optional.of(line.startsWith("1"))
                : answer(line).map(YesNoType.YES::equals);
    }

    /** Whether a state such as "active" or "draft" is a public one. */
    public static Optional<Boolean> isPublicState(String line) {
        return PUBLIC.is(line) || HIDDEN.is(line) ? Optional.of(PUBLIC.is(line)) : Optional.empty();
    }

    /** "Unknown" or "Anonymous" for a maker, or "n.d." for a date. */
    public static boolean isUnknown(String line) {
        return isNothing(line) || (line.length() <= MAX_WORD_LENGTH && UNKNOWN.is(line));
    }

    /** The parts of a list with bars, or failing that with semicolons or commas. */
    public static List<String> split(String line) {
        String between = line.contains("|") ? "\\|" : line.contains(";") ? ";" : ",";
        return Stream.of(line.split(between))
                .map(Text::line)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    /** Why a row is part of the sheet's layout, not of its data; empty for an ordinary row. */
    static Optional<Message> layout(SheetRow row, SheetRow header) {
        List<Cell> filled = row.filled();
        if (filled.size() > 1 && repeats(row, header)) {
            return Optional.of(Message.of("import.row.header"));
        }
        if (isTotal(filled)) {
            return Optional.of(Message.of("import.row.total"));
        }
        if (filled.stream().allMatch(cell -> RULE.matcher(cell.text()).matches())) {
            return Optional.of(Message.of("import.row.rule"));
        }
        boolean units = row.number() == header.number() + 1
                && filled.stream().anyMatch(cell -> Units.isKnown(cell.line().replaceAll("[\\[\\]()]", "")))
                && filled.stream()
                        .allMatch(cell -> cell.line().matches("[(\\[].*[)\\]]|-") || Units.isKnown(cell.line()));
        return units
                        && row.filled().size() <= header.filled().size()
                        && header.filled().size() > 1
                ? Optional.of(Message.of("import.row.units"))
                : Optional.empty();
    }

    /** "Total stock value", but also "Total Recall". */
    public static boolean startsLikeTotal(String text) {
        return LIKE_TOTAL.matcher(text).lookingAt();
    }

    /** A header that is repeated may lack the columns that were added later. */
    private static boolean repeats(SheetRow row, SheetRow header) {
        return row.filled().equals(header.filled())
                || IntStream.range(0, row.width())
                        .allMatch(at -> row.cell(at).isEmpty()
                                || row.cell(at)
                                        .line()
                                        .equalsIgnoreCase(header.cell(at).line()));
    }

    /** Whether the row is a word for "total" with nothing but numbers beside it. */
    private static boolean isTotal(List<Cell> filled) {
        List<Cell> words = filled.stream()
                .filter(cell -> !Character.isDigit(cell.text().charAt(0)) && !isNothing(cell.line()))
                .filter(cell -> NumberText.of(cell).isEmpty())
                .limit(2)
                .toList();
        return words.size() == 1 && saysTotal(words.get(0).text());
    }
}
