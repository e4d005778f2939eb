package app.vitrine.transfer.sheet.workbook;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of an XLSX sheet. */
final class XlsxRows {
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");
    private static final int MAX_NUMBER_LENGTH = 60;

    private final List<String> texts;
    private final List<String> formats;
    private final XlsxLayout layout;
    private final WorkbookReader.RowHandler handler;
    private boolean wanted = true;
    private int row;
    private int column;
    private String value = "";
    private String formula = "";

    XlsxRows(List<String> texts, List<String> formats, XlsxLayout layout, WorkbookReader.RowHandler handler) {
        this.texts = texts;
        this.formats = formats;
        this.layout = layout;
        this.handler = handler;
    }

    /** A text with its formatted runs joined, and without its reading aids (furigana). */
    static String text(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            xml.next();
            String name = xml.isStartElement() ? xml.getLocalName() : "";
            switch (name) {
                case "t" -> text.append(xml.getElementText());
                case "rPh" -> XlsxParts.skip(xml);
                default -> depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
            }
        }
        return unescape(text.toString());
    }

    void read(XlsxParts parts, String sheet) throws IOException, XMLStreamException {
        parts.readWhile(sheet, () -> wanted, xml -> {
            if (xml.getLocalName().equals("row")) {
                readRow(xml);
            }
        });
    }

    private void readRow(XMLStreamReader xml) throws XMLStreamException {
        // A workbook need not number its rows and cells.
        row = Math.max(row + 1, number(xml, "r"));
        column = -1;
        List<StoredCell> cells = new ArrayList<>();
        XlsxParts.readChildren(xml, cell -> readCell(cell, cells));
        wanted = cells.isEmpty() || handler.handle(row, cells);
    }

    private void readCell(XMLStreamReader xml, List<StoredCell> cells) throws XMLStreamException {
        column = Math.max(column + 1, XlsxParts.column(XlsxParts.attribute(xml, "r")));
        String type = XlsxParts.attribute(xml, "t");
        int style = number(xml, "s");
        value = "";
        formula = "";
        XlsxParts.readChildren(xml, this::readContent);
        String text = shown(type);
        if (!text.isEmpty()) {
            String link = layout.link(row, column);
            cells.add(new StoredCell(
                    column,
                    text,
                    type.isEmpty() || type.equals("n") ? numberOf(value) : null,
                    style < formats.size() ? formats.get(style) : "",
                    layout.rowsMerged(row, column),
                    link.isEmpty() && !formula.isEmpty() ? StoredCell.linkIn(formula) : link));
        }
    }

    private void readContent(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "v" -> value += unescape(xml.getElementText());
            case "is" -> value = text(xml);
            case "f" -> formula = xml.getElementText();
            default -> XlsxParts.skip(xml);
        }
    }

    private String shown(String type) {
        if (value.isEmpty()) {
            // A formula without a cached result. One whose result is an empty string counts as empty.
            return formula.isEmpty() || formula.contains("\"\"") ? "" : "=" + formula;
        }
        return switch (type) {
            case "s" -> texts.get(Integer.parseInt(value.strip()));
            case "b" -> value.matches("1|true") ? "TRUE" : "FALSE";
            case "d" -> StoredCell.shownDate(value);
            default -> value;
        };
    }

    private static int number(XMLStreamReader xml, String attribute) {
        String digits = XlsxParts.attribute(xml, attribute);
        return digits.isEmpty() ? 0 : Math.max(0, NumberUtils.toInt(digits));
    }

    static @Nullable BigDecimal numberOf(String text) {
        try {
            return text.length() > MAX_NUMBER_LENGTH ? null : new BigDecimal(text.strip());
        } catch (NumberFormatException notANumber) {
            return null;
        }
    }

    private static String unescape(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }
}
