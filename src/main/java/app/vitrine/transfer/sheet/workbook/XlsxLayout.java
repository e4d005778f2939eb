package app.vitrine.transfer.sheet.workbook;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** A sheet's merged cells and links. They are stored after its rows, so they take a pass of their own. */
final class XlsxLayout {
    private static final int MAX_ENTRIES = 500_000;

    private final Map<Position, Integer> spans = new HashMap<>();
    private final Map<Position, String> links = new HashMap<>();
    private boolean linkFormulas;

    private record Position(int row, int column) {
        static Position of(String reference) {
            return new Position(NumberUtils.toInt(StringUtils.getDigits(reference)), XlsxParts.column(reference));
        }
    }

    XlsxLayout(XlsxParts parts, String sheet) throws IOException, XMLStreamException {
        Map<String, String> addresses = new HashMap<>();
        parts.read(
                XlsxParts.relationshipsOf(sheet),
                xml -> addresses.put(XlsxParts.attribute(xml, "Id"), XlsxParts.attribute(xml, "Target")));
        parts.read(sheet, xml -> {
            switch (xml.getLocalName()) {
                case "mergeCell" ->
                    spans.put(
                            start(xml),
                            Position.of(StringUtils.substringAfter(XlsxParts.attribute(xml, "ref"), ':'))
                                            .row()
                                    - start(xml).row()
                                    + 1);
                case "hyperlink" -> addLink(xml, addresses.getOrDefault(XlsxParts.attribute(xml, "id"), ""));
                case "f" ->
                    linkFormulas |= !StoredCell.linkIn(xml.getElementText()).isEmpty();
                default -> {}
            }
            if (spans.size() + links.size() > MAX_ENTRIES) {
                throw new XMLStreamException("Too many merged cells and links");
            }
        });
    }

    boolean hasLinks() {
        return linkFormulas || !links.isEmpty();
    }

    int rowsMerged(int row, int column) {
        return spans.isEmpty() ? 1 : spans.getOrDefault(new Position(row, column), 1);
    }

    String link(int row, int column) {
        return links.isEmpty() ? "" : links.getOrDefault(new Position(row, column), "");
    }

    private void addLink(XMLStreamReader xml, String address) {
        String fragment = XlsxParts.attribute(xml, "location");
        if (!address.isEmpty()) {
            links.put(start(xml), address + (fragment.isEmpty() ? "" : "#" + fragment));
        }
    }

    private static Position start(XMLStreamReader xml) {
        return Position.of(StringUtils.substringBefore(XlsxParts.attribute(xml, "ref"), ':'));
    }
}
