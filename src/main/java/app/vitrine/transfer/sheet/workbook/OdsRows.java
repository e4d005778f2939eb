package app.vitrine.transfer.sheet.workbook;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of an ODS sheet. */
final class OdsRows {
    /** Equal cells and rows are stored once with a count, so a tiny file could stand for billions. */
    private static final long MAX_REPEATED_CELLS = 2_000_000;

    private static final int MAX_REPEATS = 1 << 20;
    private static final Pattern DIGITS = Pattern.compile("(\\d+)(?:[.,](\\d+))?");

    private final String tab;
    private final WorkbookReader.RowHandler handler;
    private boolean inside;
    private boolean wanted = true;
    private long repeatedCells;
    private int row;
    private int column;
    private String link = "";

    OdsRows(String tab, WorkbookReader.RowHandler handler) {
        this.tab = tab;
        this.handler = handler;
    }

    void read(XlsxParts parts) throws IOException, XMLStreamException {
        parts.readWhile(OdsReader.CONTENT, () -> wanted, xml -> {
            if (xml.getLocalName().equals("table")) {
                wanted = !inside;
                inside = XlsxParts.attribute(xml, "name").equals(tab);
            } else if (inside && xml.getLocalName().equals("table-row")) {
                readRow(xml);
            }
        });
    }

    private void readRow(XMLStreamReader xml) throws XMLStreamException {
        int repeats = count(xml, "number-rows-repeated");
        List<StoredCell> cells = new ArrayList<>();
        column = 0;
        XlsxParts.readChildren(xml, cell -> readCell(cell, cells));
        allow((repeats - 1L) * cells.size());
        for (int at = 1; at <= repeats && wanted && !cells.isEmpty(); at++) {
            wanted = handler.handle(row + at, cells);
        }
        row = Math.addExact(row, repeats);
    }

    private void readCell(XMLStreamReader xml, List<StoredCell> cells) throws XMLStreamException {
        int repeats = count(xml, "number-columns-repeated");
        int rows = count(xml, "number-rows-spanned");
        BigDecimal number = XlsxRows.numberOf(XlsxParts.attribute(xml, "value"));
        String date = StoredCell.shownDate(XlsxParts.attribute(xml, "date-value"));
        String answer = XlsxParts.attribute(xml, "boolean-value").toUpperCase(Locale.ROOT);
        String currency = XlsxParts.attribute(xml, "currency");
        link = StoredCell.linkIn(XlsxParts.attribute(xml, "formula"));
        String shown = text(xml);
        // A date that shows only its year has a day that the owner has never seen.
        String text = StringUtils.firstNonEmpty(
                shown.matches("\\d{4}") ? "" : date, answer, shown, Objects.toString(number, ""));
        if (text != null) {
            allow(repeats - 1L);
            for (int at = 0; at < repeats; at++) {
                cells.add(new StoredCell(column + at, text, number, format(shown, currency, number), rows, link));
            }
        }
        column = Math.min(column + repeats, MAX_REPEATS);
    }

    /** The cell's paragraphs as lines, without its comment and its drawings. */
    private String text(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            if (xml.next() == XMLStreamConstants.CHARACTERS && depth > 1) {
                text.append(xml.getText());
            } else if (xml.isEndElement()) {
                depth--;
            } else if (xml.isStartElement()) {
                depth += enter(xml, text);
            }
        }
        return text.toString().stripLeading();
    }

    /** Returns 1 if the element is still open. */
    private int enter(XMLStreamReader xml, StringBuilder text) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "p", "line-break" -> text.append('\n');
            case "s", "tab" -> text.append(' ');
            case "a" -> link = XlsxParts.attribute(xml, "href");
            case "span", "ruby", "ruby-base" -> {}
            default -> {
                XlsxParts.skip(xml);
                return 0;
            }
        }
        return 1;
    }

    /**
     * The format that gives what the cell shows: its currency, its percent sign, or the zeros of "0042" and "1985.10".
     */
    private static String format(String shown, String currency, @Nullable BigDecimal number) {
        if (number == null || !currency.isEmpty()) {
            return "[$" + currency + "]";
        }
        Matcher digits = DIGITS.matcher(shown);
        if (!digits.matches() || number.abs().doubleValue() >= 10 * Double.parseDouble(digits.group(1)) + 10) {
            return shown.endsWith("%") ? "0%" : "";
        }
        return digits.group(2) == null
                ? "0".repeat(shown.startsWith("0") ? shown.length() : 1)
                : "0." + "0".repeat(digits.group(2).length());
    }

    private void allow(long more) throws XMLStreamException {
        repeatedCells += more;
        if (repeatedCells > MAX_REPEATED_CELLS) {
            throw new XMLStreamException("Too many repeated cells");
        }
    }

    private static int count(XMLStreamReader xml, String attribute) {
        String digits = XlsxParts.attribute(xml, attribute);
        return digits.isEmpty() ? 1 : Math.max(1, Math.min(MAX_REPEATS, NumberUtils.toInt(digits)));
    }
}
