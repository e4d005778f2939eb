package app.vitrine.transfer.sheet;

import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.transfer.sheet.workbook.MarkupReader;
import app.vitrine.transfer.sheet.workbook.OdsReader;
import app.vitrine.transfer.sheet.workbook.XlsReader;
import app.vitrine.transfer.sheet.workbook.XlsxReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Predicate;

/** One sheet of a file. It can be read any number of times, and throws {@link InvalidException} where it cannot. */
public interface Spreadsheet {
    int MAX_MEGABYTES = 50;
    int MAX_XLS_MEGABYTES = 10;

    /** Detects the format from the content, as many ".xls" files are really text. */
    static Spreadsheet open(Path file, ReadOptions options) {
        try (InputStream content = Files.newInputStream(file)) {
            String start = new String(content.readNBytes(512), StandardCharsets.ISO_8859_1);
            if (start.startsWith("PK\3\4")) {
                boolean openDocument = WorkbookArchive.check(file);
                return WorkbookSheet.open(
                        file,
                        () -> openDocument ? new OdsReader(file) : new XlsxReader(file),
                        "sheet.damaged",
                        options);
            }
            if (start.startsWith("\u00d0\u00cf\21\u00e0")) {
                requireSmall(file);
                return WorkbookSheet.open(file, () -> new XlsReader(file), "sheet.xls", options);
            }
            if (start.matches("(?is)(\\P{ASCII}{3})?\\s*<(\\?xml|!doctype|html|head|meta|style|table).*")) {
                requireSmall(file);
                return WorkbookSheet.open(
                        file,
                        () -> new MarkupReader(file, start.contains("<Workbook") || start.contains("<ss:Workbook")),
                        "sheet.unknown",
                        options);
            }
            if (start.startsWith("%PDF-")) {
                throw new InvalidException(Message.of("sheet.unknown"));
            }
            return new CsvSheet(file, options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** These formats are held in memory whole. */
    private static void requireSmall(Path file) throws IOException {
        if (Files.size(file) > MAX_XLS_MEGABYTES * 1024L * 1024) {
            throw new InvalidException(Message.of("sheet.xlsTooLarge", MAX_XLS_MEGABYTES));
        }
    }

    /** "A" for column 0, "AA" for column 26. */
    static String columnLetters(int column) {
        return (column < 26 ? "" : columnLetters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** The options, with those that were detected filled in. */
    ReadOptions options();

    /** A workbook's sheets; none for a text file. */
    List<String> sheets();

    /** Whether day 0 of its serial dates is in 1904, not in 1900. */
    boolean countsFrom1904();

    /** The pictures in or over its cells: the names of their parts in the file, by row number. */
    default SortedMap<Integer, List<String>> pictures() {
        return Collections.emptySortedMap();
    }

    /** What was guessed or passed over in opening it. */
    List<Message> warnings();

    /** Passes each non-blank row to the reader, until it returns false. */
    void read(Predicate<SheetRow> reader);
}
