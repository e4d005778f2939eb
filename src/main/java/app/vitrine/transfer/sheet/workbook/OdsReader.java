package app.vitrine.transfer.sheet.workbook;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** OpenDocument, as LibreOffice writes it. All its sheets are in one part, which is streamed. */
public final class OdsReader implements WorkbookReader {
    public static final String CONTENT = "content.xml";

    private final Path file;
    private final List<Tab> tabs = new ArrayList<>();
    private final boolean pictures;
    private String style = "";
    private boolean links;

    public OdsReader(Path file) throws IOException, XMLStreamException {
        this.file = file;
        Set<String> hiddenStyles = new HashSet<>();
        try (ZipFile zip = open()) {
            pictures = zip.stream().anyMatch(entry -> entry.getName().matches("Pictures/.+"));
            new XlsxParts(zip).read(CONTENT, xml -> {
                switch (xml.getLocalName()) {
                    case "style" -> style = XlsxParts.attribute(xml, "name");
                    case "table-properties" -> {
                        if (XlsxParts.attribute(xml, "display").equals("false")) {
                            hiddenStyles.add(style);
                        }
                    }
                    case "table" ->
                        tabs.add(new Tab(
                                XlsxParts.attribute(xml, "name"),
                                !hiddenStyles.contains(XlsxParts.attribute(xml, "style-name"))));
                    default ->
                        links |= xml.getLocalName().equals("a")
                                || XlsxParts.attribute(xml, "formula").contains("HYPERLINK");
                }
            });
        }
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
        return pictures;
    }

    @Override
    public boolean mayHaveLinks(String tab) {
        return links;
    }

    @Override
    public void read(String tab, RowHandler handler) throws IOException, XMLStreamException {
        try (ZipFile zip = open()) {
            new OdsRows(tab, handler).read(new XlsxParts(zip));
        }
    }

    private ZipFile open() throws IOException {
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }
}
