package app.vitrine.transfer.items.survey;

import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.platform.web.form.Upload;
import app.vitrine.transfer.Progress;
import app.vitrine.transfer.sheet.Cell;
import app.vitrine.transfer.sheet.SheetRow;
import app.vitrine.transfer.sheet.Spreadsheet;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;

/** A first pass over a sheet: where its header is, what its columns hold, and whether it is within the limits. */
public final class SheetSurvey {

    private static final int NO_COLUMN = -1;
    private static final int FIRST_ROWS = 1000;
    static final int MAX_ROWS = 500_000;
    static final int MAX_COLUMNS = 1000;

    private final Upload file;
    private final SurveyOptions options;
    private final Spreadsheet sheet;
    private final SheetRow header;
    private final boolean unknownLanguage;
    private final String fingerprint;
    private final List<ColumnProfile> columns = new ArrayList<>();
    private final List<Message> warnings;
    private int rows;
    private SheetRow last = new SheetRow(0, List.of());
    private int sumRow;
    private int pictureColumn = NO_COLUMN;
    private @Nullable RowGroups groups;

    /** Throws {@link InvalidException} for a file that cannot be read, or is past a limit. */
    public SheetSurvey(Upload file, SurveyOptions options, Progress progress) {
        if (file.exceeds(Spreadsheet.MAX_MEGABYTES)) {
            throw new InvalidException(Message.of("file.tooLarge", Spreadsheet.MAX_MEGABYTES));
        }
        progress.begin(Message.of("import.step.survey"), 0);
        this.file = file;
        this.options = options;
        sheet = Spreadsheet.open(file.file(), options.read());
        fingerprint = HexFormat.of().formatHex(file.sha256()) + sheet.options().sheet();
        warnings = new ArrayList<>(sheet.warnings());
        header = HeaderFinder.find(sheet, options.headerRow(), warnings);
        profileColumns(progress);
        unknownLanguage = hasHeader()
                && headings().stream().noneMatch(text -> Meaning.anyOccursIn(text) && !Headings.isIdentifier(text));
        if (isSum(last)) {
            sumRow = last.number();
            profileColumns(progress);
        }
        RowGroups found = new RowGroups(List.copyOf(columns));
        if (options.combine() != SurveyOptions.Combine.NONE
                && !isExport()
                && found.find(this::readRows, options.combine() == SurveyOptions.Combine.NAMELESS)) {
            groups = found;
            warnings.add(found.note());
            profileColumns(progress);
        }
        if (rows == 0 || columns.isEmpty()) {
            throw new InvalidException(Message.of("import.noRows"));
        }
        if (!pictures().isEmpty()) {
            pictureColumn = columns.size();
            ColumnProfile column = new ColumnProfile(Message.of("item.pictures").text());
            pictures().forEach((row, parts) -> column.add(row, pictureCell(parts)));
            columns.add(column);
        }
    }

    public SurveyOptions options() {
        return options;
    }

    /** Whether any rows were combined with the item that they continue. */
    public boolean hasCombinedRows() {
        return groups != null;
    }

    /** The share of the rows that have a value in a column, from 0 to 1. */
    public double fill(ColumnProfile column) {
        return (double) column.values() / rows;
    }

    /** How many earlier columns have the same heading. */
    public long twinsBefore(int at) {
        String heading = TextKeys.identity(columns.get(at).heading());
        return columns.stream()
                .limit(at)
                .filter(other -> TextKeys.identity(other.heading()).equals(heading))
                .count();
    }

    public List<String> headings() {
        return columns.stream().map(ColumnProfile::heading).toList();
    }

    public Upload file() {
        return file;
    }

    public Spreadsheet sheet() {
        return sheet;
    }

    public SheetRow header() {
        return header;
    }

    public String fingerprint() {
        return fingerprint;
    }

    public List<ColumnProfile> columns() {
        return columns;
    }

    public List<Message> warnings() {
        return warnings;
    }

    public int rows() {
        return rows;
    }

    /** Those below the header, each with the rows that continue it. */
    public void readRows(Consumer<SheetRow> reader) {
        readRowsUpTo(Integer.MAX_VALUE, reader);
    }

    public void readFirstRows(Consumer<SheetRow> reader) {
        readRowsUpTo(header.number() + FIRST_ROWS, reader);
    }

    private void readRowsUpTo(int last, Consumer<SheetRow> reader) {
        sheet.read(row -> {
            if (row.number() > header.number()) {
                (groups == null ? Optional.of(row) : groups.combined(row))
                        .map(item -> pictureColumn == NO_COLUMN ? item : withPictures(item))
                        .ifPresent(reader);
            }
            return row.number() < last;
        });
    }

    /** The workbook's pictures below the header: their parts' names by row number. */
    public Map<Integer, List<String>> pictures() {
        return sheet.pictures().tailMap(header.number() + 1);
    }

    /** The path that stands for a picture of the workbook. All workbooks number theirs alike, so it holds a hash. */
    public String picturePath(String part) {
        return fingerprint.substring(0, 8) + "/" + FilenameUtils.getName(part);
    }

    /** The column that is added after the sheet's own to name each row's pictures, or -1. */
    public int pictureColumn() {
        return pictureColumn;
    }

    private SheetRow withPictures(SheetRow row) {
        List<String> parts = sheet.pictures().get(row.number());
        return parts == null
                ? row
                : new SheetRow(
                        row.number(),
                        IntStream.rangeClosed(0, pictureColumn)
                                .mapToObj(at -> at == pictureColumn ? pictureCell(parts) : row.cell(at))
                                .toList());
    }

    private Cell pictureCell(List<String> parts) {
        return Cell.of(parts.stream().map(this::picturePath).collect(Collectors.joining("|")));
    }

    /** Why a row cannot be an item, whatever the plan. */
    public Optional<Message> fault(SheetRow row) {
        // In a text file, this is usually an unquoted separator inside a value, which shifts the later cells.
        if (isText() && hasHeader() && row.width() > header.cells().size()) {
            return Optional.of(
                    Message.of("import.row.tooWide", row.width(), header.cells().size()));
        }
        return row.number() == sumRow ? Optional.of(Message.of("import.row.total")) : CellWords.layout(row, header);
    }

    public boolean hasHeader() {
        return header.number() != SurveyOptions.NO_HEADER;
    }

    /** Whether it has headings, and no vocabulary knows any but those of identifiers. */
    public boolean isInUnknownLanguage() {
        return unknownLanguage;
    }

    public boolean isText() {
        return sheet.sheets().isEmpty();
    }

    public boolean isExport() {
        return header.filled().contains(Cell.of(Headings.ID));
    }

    /** Whether Vitrine wrote it for a set of files. */
    public boolean listsOwnFiles() {
        return header.filled().contains(Cell.of(Headings.FILES));
    }

    /** Whatever it is called: a last row that is mostly empty, with a number that is the sum of those above it. */
    private boolean isSum(SheetRow row) {
        return !isExport()
                && 2 * row.filled().size() <= columns.size()
                && IntStream.range(0, row.width())
                        .anyMatch(at -> columns.get(at).isSumOfOthers(row.cell(at)));
    }

    private void profileColumns(Progress progress) {
        rows = 0;
        columns.clear();
        widenTo(header.width());
        readRows(row -> {
            add(row);
            progress.reach(rows);
        });
    }

    private void add(SheetRow row) {
        if (++rows > MAX_ROWS) {
            throw new InvalidException(Message.of("import.tooManyRows", MAX_ROWS));
        }
        if (fault(row).isEmpty()) {
            last = row;
            widenTo(row.width());
            for (int column = 0, width = row.width(); column < width; column++) {
                if (!row.cell(column).isEmpty()) {
                    columns.get(column).add(row.number(), row.cell(column));
                }
            }
        }
    }

    private void widenTo(int width) {
        if (width > MAX_COLUMNS) {
            throw new InvalidException(Message.of("import.tooManyColumns", width, MAX_COLUMNS));
        }
        for (int column = columns.size(); column < width; column++) {
            columns.add(new ColumnProfile(
                    header.cell(column).isEmpty()
                            ? Message.of("import.column", Spreadsheet.columnLetters(column))
                                    .text()
                            : header.cell(column).line()));
        }
    }
}
