package app.vitrine.transfer.sheet;

import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.platform.text.Vocabulary;
import app.vitrine.transfer.sheet.pictures.CellPictures;
import app.vitrine.transfer.sheet.pictures.XlsxPictures;
import app.vitrine.transfer.sheet.workbook.StoredCell;
import app.vitrine.transfer.sheet.workbook.WorkbookReader;
import app.vitrine.transfer.sheet.workbook.XlsxReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;

/** A sheet of a workbook, as its owner sees it: with numbers in their formats, and merged cells filled down. */
final class WorkbookSheet implements Spreadsheet {
    private static final Logger LOG = Logger.getLogger(WorkbookSheet.class.getName());
    private static final Vocabulary COVER_SHEETS = new Vocabulary("cell.coverSheet");
    private static final int SAMPLED_ROWS = 50;
    private static final int MAX_COLUMN = 16_384;

    private final String refusal;
    private final WorkbookReader workbook;
    private final String sheet;
    private final List<Message> warnings = new ArrayList<>();
    private final LinkCells links = new LinkCells();
    private CellPictures pictures = new CellPictures();

    /** {@code refusal} is the key of the message for a file that cannot be read. */
    static Spreadsheet open(Path file, Callable<WorkbookReader> opener, String refusal, ReadOptions options) {
        return options.sheet().equals(ReadOptions.SHEETS_ALIKE)
                ? new JoinedSheets(new WorkbookSheet(file, opener, refusal, ReadOptions.DETECT))
                : new WorkbookSheet(file, opener, refusal, options);
    }

    private WorkbookSheet(Path file, Callable<WorkbookReader> opener, String refusal, ReadOptions options) {
        this.refusal = refusal;
        workbook = parsed(opener);
        boolean chosen = !options.sheet().isEmpty();
        sheet = chosen ? options.sheet() : firstTable();
        if (!sheets().contains(sheet)) {
            throw new InvalidException(Message.of("sheet.noSuchSheet", sheet, String.join(", ", sheets())));
        }
        if (!chosen && sheets().size() > 1) {
            warnings.add(Message.of("sheet.oneOfSeveral", sheet, String.join(", ", sheets())));
        }
        if (parsed(() -> workbook.mayHaveLinks(sheet))) {
            readStored(sheet, links::survey);
        }
        try {
            if (workbook instanceof XlsxReader) {
                pictures = parsed(() -> XlsxPictures.read(file, sheet));
            } else if (workbook.hasUnreadPictures()) {
                warnings.add(Message.of("sheet.picturesUnreadable"));
            }
        } catch (InvalidException unreadable) {
            warnings.add(Message.of("sheet.picturesUnreadable"));
        }
    }

    @Override
    public ReadOptions options() {
        return new ReadOptions(sheet, "", "");
    }

    @Override
    public List<String> sheets() {
        return workbook.tabs().stream().map(WorkbookReader.Tab::name).toList();
    }

    @Override
    public boolean countsFrom1904() {
        return workbook.countsFrom1904();
    }

    @Override
    public List<Message> warnings() {
        return warnings;
    }

    @Override
    public SortedMap<Integer, List<String>> pictures() {
        return pictures.byRow();
    }

    @Override
    public void read(Predicate<SheetRow> reader) {
        read(sheet, reader);
    }

    /** The visible sheets whose first row of several cells is the same as this one's. */
    List<String> sheetsAlike() {
        List<String> own = firstWideRow(sheet);
        return workbook.tabs().stream()
                .filter(tab -> tab.name().equals(sheet)
                        || (tab.visible() && firstWideRow(tab.name()).equals(own)))
                .map(WorkbookReader.Tab::name)
                .toList();
    }

    private List<String> firstWideRow(String name) {
        List<String> texts = new ArrayList<>();
        readStored(
                name,
                (number, cells) -> cells.size() < 2
                        || !texts.addAll(cells.stream()
                                .map(cell -> cell.column() + TextKeys.identity(cell.text()))
                                .toList()));
        return texts;
    }

    void read(String name, Predicate<SheetRow> reader) {
        record Merged(Cell cell, long lastRow) {}
        NumberFormats formats = new NumberFormats(countsFrom1904());
        Map<Integer, Merged> above = new HashMap<>();
        // The reader's own exceptions must not be taken for a damaged file.
        List<RuntimeException> failures = new ArrayList<>();
        readStored(name, (number, stored) -> {
            List<Cell> cells = new ArrayList<>();
            above.values().removeIf(merged -> merged.lastRow() < number);
            above.forEach((column, merged) -> put(cells, column, merged.cell()));
            for (StoredCell each : stored) {
                // A cell that holds a picture reads as an error or a formula, for programs that cannot show it.
                Cell cell = name.equals(sheet) && pictures.cellsIn(number).contains(each.column())
                        ? Cell.EMPTY
                        : links.addressOf(each).orElseGet(() -> formats.read(each));
                put(cells, each.column(), cell);
                if (each.rows() > 1) {
                    above.put(each.column(), new Merged(cell, number + each.rows() - 1L));
                }
            }
            SheetRow row = new SheetRow(number, cells);
            try {
                return row.width() == 0 || reader.test(row);
            } catch (RuntimeException failure) {
                return !failures.add(failure);
            }
        });
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
    }

    private static void put(List<Cell> cells, int column, Cell cell) {
        Objects.checkIndex(column, MAX_COLUMN);
        while (cells.size() <= column) {
            cells.add(Cell.EMPTY);
        }
        cells.set(column, cell);
    }

    /** Skips hidden and empty sheets, a summary, and a cover sheet with only a few lines of text. */
    private String firstTable() {
        List<String> visible = workbook.tabs().stream()
                .filter(WorkbookReader.Tab::visible)
                .map(WorkbookReader.Tab::name)
                .sorted(Comparator.comparing(COVER_SHEETS::is))
                .toList();
        List<String> names = (visible.isEmpty() ? sheets() : visible)
                .stream().limit(SAMPLED_ROWS).toList();
        return names.stream()
                .filter(name -> holdsRows(name, 2))
                .findFirst()
                .or(() -> names.stream().filter(name -> holdsRows(name, 1)).findFirst())
                .or(() -> names.stream().findFirst())
                .orElseThrow(() -> new InvalidException(Message.of(refusal)));
    }

    private boolean holdsRows(String name, int cells) {
        List<Integer> widths = new ArrayList<>();
        readStored(name, (number, stored) -> widths.add(stored.size()) && widths.size() < SAMPLED_ROWS);
        return widths.stream().filter(width -> width >= cells).count() > 1;
    }

    private void readStored(String name, WorkbookReader.RowHandler handler) {
        parsed(() -> {
            workbook.read(name, handler);
            return name;
        });
    }

    /** Parsers report a malformed workbook with whatever exception they run into. */
    private <T> T parsed(Callable<T> step) {
        try {
            return step.call();
        } catch (Exception e) {
            LOG.log(Level.FINE, "A workbook could not be read", e);
            throw new InvalidException(Message.of(refusal));
        }
    }
}
