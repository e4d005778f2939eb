package app.vitrine.transfer.sheet.workbook;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.math.NumberUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** An HTML table or Excel 2003's XML, which many programs save under the name of an XLS file. It is held in memory. */
public final class MarkupReader implements WorkbookReader {
    private static final int MAX_SPAN = 1000;

    private final Path file;
    private final boolean xml;
    private final List<Tab> tabs;

    public MarkupReader(Path file, boolean xml) throws IOException {
        this.file = file;
        this.xml = xml;
        tabs = tables().keySet().stream().map(name -> new Tab(name, true)).toList();
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    @Override
    public boolean countsFrom1904() {
        return false;
    }

    @Override
    public boolean hasUnreadPictures() {
        return false;
    }

    @Override
    public boolean mayHaveLinks(String tab) {
        return true;
    }

    @Override
    public void read(String tab, RowHandler handler) throws IOException {
        int number = 0;
        // In HTML, a cell that is merged downwards leaves no gap in the rows below. This is its last row, by column.
        Map<Integer, Integer> covered = new HashMap<>();
        for (Element row : requireNonNull(tables().get(tab)).select("tr, *|Row")) {
            number = Math.max(number + 1, attribute(row, "ss:Index"));
            List<StoredCell> cells = cells(row, number, covered);
            if (!cells.isEmpty() && !handler.handle(number, cells)) {
                return;
            }
        }
    }

    private List<StoredCell> cells(Element row, int number, Map<Integer, Integer> covered) {
        List<StoredCell> cells = new ArrayList<>();
        int column = 0;
        for (Element cell : row.children()) {
            column = Math.max(column, attribute(cell, "ss:Index") - 1);
            while (covered.getOrDefault(column, 0) >= number) {
                column++;
            }
            int rows = Math.max(attribute(cell, "rowspan"), attribute(cell, "ss:MergeDown") + 1);
            covered.put(column, number + rows - 1);
            String text = xml
                    ? cell.select("> *|Data").stream().map(Element::wholeText).collect(Collectors.joining())
                    : cell.wholeText().strip();
            String type = cell.select("> *|Data").attr("ss:Type");
            if (!text.isBlank()) {
                cells.add(new StoredCell(
                        column,
                        type.equals("DateTime") ? StoredCell.shownDate(text) : text,
                        type.equals("Number") ? XlsxRows.numberOf(text) : null,
                        "",
                        rows,
                        xml ? cell.attr("ss:HRef") : cell.select("a").attr("href")));
            }
            column += Math.min(MAX_SPAN, Math.max(attribute(cell, "colspan"), attribute(cell, "ss:MergeAcross") + 1));
        }
        return cells;
    }

    /** By name. A page's tables are numbered, and those that only frame other tables are left out. */
    private Map<String, Element> tables() throws IOException {
        Map<String, Element> tables = new LinkedHashMap<>();
        Jsoup.parse(file, null, "", xml ? Parser.xmlParser() : Parser.htmlParser())
                .select(xml ? "*|Worksheet" : "table")
                .stream()
                .filter(table -> xml || table.select("table").size() == 1)
                .forEach(table -> tables.put(xml ? table.attr("ss:Name") : Integer.toString(tables.size() + 1), table));
        return tables;
    }

    private static int attribute(Element element, String name) {
        return Math.max(0, NumberUtils.toInt(element.attr(name)));
    }
}
