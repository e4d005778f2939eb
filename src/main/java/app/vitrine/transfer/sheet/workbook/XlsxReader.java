package app.vitrine.transfer.sheet.workbook;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.lang3.math.NumberUtils;

/** Office Open XML, transitional or strict. Sheets are streamed; the table of texts is held while one is read. */
public final class XlsxReader implements WorkbookReader {
    private final Path file;
    private final List<Tab> tabs = new ArrayList<>();
    private final Map<String, String> partsByTab = new HashMap<>();
    private final List<String> formats = new ArrayList<>();
    private final Map<String, XlsxLayout> layouts = new ConcurrentHashMap<>();
    private final String textsPart;
    private boolean from1904;

    public XlsxReader(Path file) throws IOException, XMLStreamException {
        this.file = file;
        try (ZipFile zip = open()) {
            XlsxParts parts = new XlsxParts(zip);
            String workbook = named(zip, "workbook");
            Map<String, String> related = parts.related(workbook);
            parts.read(workbook, xml -> {
                if (xml.getLocalName().equals("workbookPr")) {
                    from1904 |= XlsxParts.attribute(xml, "date1904").matches("1|true");
                } else if (xml.getLocalName().equals("sheet")) {
                    String name = XlsxParts.attribute(xml, "name");
                    tabs.add(new Tab(name, !XlsxParts.attribute(xml, "state").matches("hidden|veryHidden")));
                    partsByTab.put(name, related.getOrDefault(XlsxParts.attribute(xml, "id"), ""));
                }
            });
            textsPart = named(zip, "sharedStrings");
            readFormats(parts, named(zip, "styles"));
        }
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    @Override
    public boolean countsFrom1904() {
        return from1904;
    }

    @Override
    public boolean hasUnreadPictures() {
        return false;
    }

    @Override
    public boolean mayHaveLinks(String tab) throws IOException, XMLStreamException {
        return layout(tab).hasLinks();
    }

    @Override
    public void read(String tab, RowHandler handler) throws IOException, XMLStreamException {
        try (ZipFile zip = open()) {
            XlsxParts parts = new XlsxParts(zip);
            List<String> texts = new ArrayList<>();
            parts.read(textsPart, xml -> {
                if (xml.getLocalName().equals("si")) {
                    texts.add(XlsxRows.text(xml));
                }
            });
            new XlsxRows(texts, formats, layout(tab), handler).read(parts, partOf(tab));
        }
    }

    private XlsxLayout layout(String tab) throws IOException, XMLStreamException {
        XlsxLayout layout = layouts.get(tab);
        if (layout == null) {
            try (ZipFile zip = open()) {
                layout = new XlsxLayout(new XlsxParts(zip), partOf(tab));
            }
            layouts.put(tab, layout);
        }
        return layout;
    }

    private String partOf(String tab) throws IOException {
        String part = partsByTab.getOrDefault(tab, "");
        if (part.isEmpty()) {
            throw new IOException("The sheet " + tab + " has no part");
        }
        return part;
    }

    /** Conditional formats have number formats too, with ids of their own, so only these two lists are read. */
    private void readFormats(XlsxParts parts, String styles) throws IOException, XMLStreamException {
        Map<Integer, String> codes = new HashMap<>();
        parts.read(styles, list -> {
            if (list.getLocalName().matches("numFmts|cellXfs")) {
                XlsxParts.readChildren(list, xml -> {
                    int id = NumberUtils.toInt(XlsxParts.attribute(xml, "numFmtId"));
                    if (xml.getLocalName().equals("numFmt")) {
                        codes.put(id, XlsxParts.attribute(xml, "formatCode"));
                    } else {
                        formats.add(StoredCell.format(id, codes.get(id)));
                    }
                    XlsxParts.skip(xml);
                });
            }
        });
    }

    /** Empty if the workbook has no such part. */
    private static String named(ZipFile zip, String name) {
        return zip.stream()
                .map(ZipEntry::getName)
                .filter(part -> part.matches("(?i)([^/]*/)?" + name + "\\d*\\.xml"))
                .findFirst()
                .orElse("");
    }

    private ZipFile open() throws IOException {
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }
}
