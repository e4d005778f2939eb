package app.vitrine.transfer.sheet.pictures;

import app.vitrine.transfer.sheet.workbook.XlsxParts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Reads a drawing. A picture belongs to the row under its middle, as one placed by hand often starts in the row above.
 */
final class FloatingPictures {
    private final Map<String, String> related;
    private final RowHeights heights;
    private final List<Placed> placed = new ArrayList<>();

    /** The current anchor's numbers, under names such as "from.rowOff". */
    private final Map<String, Long> anchor = new HashMap<>();

    private String corner = "";

    private record Placed(int row, long column, String part) {}

    private FloatingPictures(Map<String, String> related, RowHeights heights) {
        this.related = related;
        this.heights = heights;
    }

    static void read(XlsxParts parts, String drawing, RowHeights heights, CellPictures found)
            throws IOException, XMLStreamException {
        FloatingPictures pictures = new FloatingPictures(parts.related(drawing), heights);
        parts.read(drawing, pictures::visit);
        pictures.placed.stream()
                .sorted(Comparator.comparingLong(Placed::column))
                .forEach(each -> found.addFloating(each.row(), each.part()));
    }

    private void visit(XMLStreamReader xml) throws XMLStreamException {
        String name = xml.getLocalName();
        switch (name) {
            case "twoCellAnchor", "oneCellAnchor", "absoluteAnchor" -> anchor.clear();
            case "from", "to" -> corner = name;
            case "row", "rowOff", "col" ->
                anchor.put(
                        corner + "." + name,
                        NumberUtils.toLong(xml.getElementText().strip()));
            case "pos" -> anchor.put("from.rowOff", NumberUtils.toLong(XlsxParts.attribute(xml, "y")));
            case "ext" -> anchor.putIfAbsent("height", NumberUtils.toLong(XlsxParts.attribute(xml, "cy")));
            case "blip" ->
                Optional.ofNullable(related.get(XlsxParts.attribute(xml, "embed")))
                        .ifPresent(part -> placed.add(new Placed(middleRow(), number("from.col"), part)));
            default -> {}
        }
    }

    private int middleRow() {
        // Drawings count rows from 0.
        int first = (int) number("from.row") + 1;
        double top = (double) number("from.rowOff");
        double bottom = anchor.containsKey("to.row")
                ? heights.between(first, (int) number("to.row") + 1) + number("to.rowOff")
                : top + number("height");
        return heights.rowAt(first, (top + bottom) / 2);
    }

    private long number(String name) {
        return anchor.getOrDefault(name, 0L);
    }
}
