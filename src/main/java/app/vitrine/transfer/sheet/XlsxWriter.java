package app.vitrine.transfer.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A workbook with one sheet, whose texts are inline so that nothing piles up in memory. */
final class XlsxWriter implements SheetWriter {
    private static final int COLUMN_WIDTH = 18;
    private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    /** Excel has no earlier days, or counts them wrongly. */
    private static final String FIRST_DAY = "1900-03-01";

    private static final int MAX_TEXT_FORMAT_LENGTH = 255;

    private final Workbook workbook;
    private final Worksheet sheet;
    private int row;

    XlsxWriter(OutputStream out, List<String> headings) {
        workbook = new Workbook(out, "Vitrine", null);
        sheet = workbook.newWorksheet("Vitrine");
        sheet.freezePane(0, 1);
        for (int column = 0; column < headings.size(); column++) {
            sheet.width(column, COLUMN_WIDTH);
            sheet.inlineString(0, column, escape(headings.get(column)));
            sheet.style(0, column).bold().set();
        }
    }

    @Override
    public void write(List<List<Cell>> rows) throws IOException {
        for (List<Cell> cells : rows) {
            row++;
            for (int column = 0; column < cells.size(); column++) {
                if (!cells.get(column).isEmpty()) {
                    write(column, cells.get(column));
                }
            }
        }
        sheet.flush();
    }

    private void write(int column, Cell cell) {
        String text = cell.text();
        boolean day = cell.exact() && DAY.matcher(text).matches();
        if (day && text.compareTo(FIRST_DAY) >= 0) {
            sheet.value(row, column, LocalDate.parse(text));
            sheet.style(row, column).format("yyyy-mm-dd").set();
        } else if (cell.exact() && !day) {
            sheet.value(row, column, new BigDecimal(text));
        } else {
            sheet.inlineString(row, column, escape(text));
            // Without the text format, editing "0042" or "=x" would make it a number or a formula.
            if (!Character.isLetter(text.charAt(0)) && text.length() <= MAX_TEXT_FORMAT_LENGTH) {
                sheet.style(row, column).format("@").set();
            }
        }
    }

    @Override
    public void finish() throws IOException {
        workbook.finish();
    }

    /** Excel reads {@code _x0041_} in a text as "A", so a text that holds such a thing must escape it. */
    private static String escape(String text) {
        return text.replaceAll("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_");
    }
}
