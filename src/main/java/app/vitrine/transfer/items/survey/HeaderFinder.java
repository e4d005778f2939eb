package app.vitrine.transfer.items.survey;

import app.vitrine.catalogue.PictureRefs;
import app.vitrine.catalogue.type.FieldDraft;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.DateText;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.transfer.sheet.Cell;
import app.vitrine.transfer.sheet.NumberText;
import app.vitrine.transfer.sheet.SheetRow;
import app.vitrine.transfer.sheet.Spreadsheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds a sheet's header among its first rows. A header in two rows is joined into one. */
final class HeaderFinder {
    private static final int SAMPLED_ROWS = 40;
    private static final List<Meaning> NAMING = List.of(
            Meaning.TITLE, Meaning.MODEL, Meaning.NAME, Meaning.THING, Meaning.PERSON, Meaning.PEOPLE, Meaning.BRAND);

    private final List<SheetRow> start = new ArrayList<>();
    private final List<Message> warnings;

    private HeaderFinder(List<Message> warnings) {
        this.warnings = warnings;
    }

    /** What was guessed or passed over is added to {@code warnings}. */
    static SheetRow find(Spreadsheet sheet, int wanted, List<Message> warnings) {
        HeaderFinder finder = new HeaderFinder(warnings);
        sheet.read(row -> {
            if (finder.start.size() < SAMPLED_ROWS || row.number() == wanted) {
                finder.start.add(row);
            }
            return finder.start.size() < SAMPLED_ROWS || row.number() < wanted;
        });
        if (finder.start.isEmpty()) {
            throw new InvalidException(Message.of("import.empty"));
        }
        return wanted == SurveyOptions.GUESS ? finder.header(finder.guess(), true) : finder.header(wanted, false);
    }

    private SheetRow header(int number, boolean guessed) {
        if (number == SurveyOptions.NO_HEADER) {
            warnings.add(Message.of("import.noHeader"));
            return new SheetRow(number, List.of());
        }
        SheetRow row = row(number).orElseThrow(() -> new InvalidException(Message.of("import.blankHeader", number)));
        Optional<SheetRow> withAbove = row(number - 1).flatMap(above -> joined(above, row));
        if (start.get(0).number() < number - (withAbove.isPresent() ? 1 : 0)) {
            warnings.add(Message.of(
                    "import.aboveHeader",
                    number,
                    Text.shorten(start.get(0).filled().get(0).line(), 60)));
        }
        return withAbove
                .or(() -> row(number + 1).filter(any -> guessed).flatMap(below -> joined(row, below)))
                .orElse(row);
    }

    private Optional<SheetRow> row(int number) {
        return start.stream().filter(row -> row.number() == number).findFirst();
    }

    /**
     * Skips titles, which fill fewer cells than the table. A row without a known heading is the header only if it does
     * not look like data.
     */
    private int guess() {
        List<Integer> widths =
                start.stream().map(row -> row.filled().size()).sorted().toList();
        int usual = widths.get(widths.size() * 3 / 4);
        Optional<SheetRow> named = start.stream()
                .filter(row -> 2 * row.filled().size() > usual || usual <= 2)
                .filter(row -> row.filled().stream().anyMatch(HeaderFinder::isNaming))
                .findFirst();
        SheetRow full = start.stream()
                .filter(row -> row.filled().size() >= 0.7 * usual)
                .findFirst()
                .orElseThrow();
        // A cell far down that happens to say "Model" is data.
        if (named.isPresent()
                && start.indexOf(named.get()) <= start.indexOf(full) + 3
                && (named.get().number() <= full.number()
                        || (!holdsData(named.get()) && known(named.get()) > known(full)))) {
            return named.get().number();
        }
        boolean data = 2 * known(full) < full.filled().size() && (holdsData(full) || recursBelow(full));
        return data && full.equals(start.get(0)) ? SurveyOptions.NO_HEADER : full.number();
    }

    private boolean recursBelow(SheetRow row) {
        return start.stream()
                .filter(other ->
                        other.number() > row.number() && !other.filled().equals(row.filled()))
                .anyMatch(other -> IntStream.range(0, row.width())
                        .anyMatch(at -> !row.cell(at).isEmpty() && row.cell(at).equals(other.cell(at))));
    }

    /** The two rows as one, if the upper has a heading over several of the lower's, and others with nothing below. */
    private static Optional<SheetRow> joined(SheetRow upper, SheetRow lower) {
        IntPredicate own = at -> !lower.cell(at).isEmpty() && !lower.cell(at).equals(upper.cell(at));

        int width = Math.max(upper.width(), lower.width());
        if (holdsData(lower) || upper.filled().size() < 2 || !isGrouped(upper, own, width)) {
            return Optional.empty();
        }
        List<Cell> cells = new ArrayList<>();
        String group = "";
        for (int at = 0; at < width; at++) {
            group = upper.cell(at).isEmpty() && own.test(at)
                    ? group
                    : upper.cell(at).line();
            cells.add(Cell.of(own.test(at) ? within(group, lower.cell(at).line()) : group));
        }
        return Optional.of(new SheetRow(lower.number(), cells));
    }

    /** {@code own} says in which columns the lower row has a heading of its own. */
    private static boolean isGrouped(SheetRow upper, IntPredicate own, int width) {
        List<Integer> headed = IntStream.range(0, width)
                .filter(at -> !upper.cell(at).isEmpty())
                .boxed()
                .toList();
        List<Integer> groups = headed.stream().filter(own::test).toList();
        return !groups.isEmpty()
                && groups.size() < headed.size()
                && groups.stream().allMatch(at -> upper.cell(at + 1).isEmpty() && own.test(at + 1));
    }

    /** "Height (cm)" below "Size (cm)", but "Purchase: Price", where the group changes the meaning. */
    private static String within(String group, String heading) {
        String unit = Headings.unit(group);
        String prefix = group.isEmpty() || Meaning.DIMENSIONS.occursIn(group) ? "" : Headings.withoutUnit(group) + ": ";
        return prefix + heading + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    private static boolean isNaming(Cell cell) {
        return cell.line().equals(Headings.ID)
                || (!cell.line().matches(".*\\d")
                        && NAMING.stream()
                                .anyMatch(
                                        meaning -> meaning.is(cell.line().replaceFirst("(?i)(?<=...)[ _]name$", ""))));
    }

    private static long known(SheetRow row) {
        return row.filled().stream()
                .filter(cell -> cell.text().length() <= FieldDraft.MAX_LABEL_LENGTH && Meaning.anyOccursIn(cell.line()))
                .count();
    }

    private static boolean holdsData(SheetRow row) {
        return row.filled().stream()
                .anyMatch(cell -> DateText.of(cell.text()).isPresent()
                        || PictureRefs.isFileName(cell.line())
                        || NumberText.of(cell)
                                .filter(number -> number.unit().isEmpty())
                                .isPresent());
    }
}
