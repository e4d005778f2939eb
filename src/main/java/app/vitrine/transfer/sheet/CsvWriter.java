package app.vitrine.transfer.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** CSV after RFC 4180, with the byte-order mark that Excel needs to see UTF-8. */
final class CsvWriter implements SheetWriter {
    private final CSVPrinter printer;

    CsvWriter(OutputStream out, List<String> headings) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        text.write('\uFEFF');
        printer = new CSVPrinter(text, CSVFormat.RFC4180);
        printer.printRecord(headings.stream().map(FormulaGuard::add));
    }

    @Override
    public void write(List<List<Cell>> rows) throws IOException {
        for (List<Cell> row : rows) {
            printer.printRecord(row.stream()
                    .map(cell -> cell.exact() ? cell.text() : FormulaGuard.add(cell.text()))
                    .toList());
        }
    }

    @Override
    public void finish() throws IOException {
        printer.flush();
    }
}
