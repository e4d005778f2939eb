package app.vitrine.transfer.sheet.pictures;

import static java.util.Objects.requireNonNull;

import app.vitrine.transfer.sheet.workbook.XlsxParts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** Finds a sheet's pictures: floating ones, those that Excel places in cells, and those that WPS does. */
public final class XlsxPictures {
    private static final String WORKBOOK = "xl/workbook.xml";
    private static final Pattern WPS_FORMULA = Pattern.compile("DISPIMG\\(\"([^\"]+)\"");

    private final XlsxParts parts;
    private final CellPictures found = new CellPictures();
    private final RowHeights heights = new RowHeights();
    private final List<String> drawings = new ArrayList<>();
    private final Map<String, String> byValueMetadata;
    private final Map<String, String> byWpsName;
    private int row;
    private int column;

    private XlsxPictures(XlsxParts parts) throws IOException, XMLStreamException {
        this.parts = parts;
        byValueMetadata = placedByExcel();
        byWpsName = placedByWps();
    }

    public static CellPictures read(Path file, String sheetName) throws IOException, XMLStreamException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            XlsxParts parts = new XlsxParts(zip);
            if (zip.stream().noneMatch(entry -> entry.getName().contains("media/"))) {
                return new CellPictures();
            }
            int index = parts.attributes(WORKBOOK, "sheet", "name").indexOf(sheetName);
            String sheet = index < 0
                    ? null
                    : parts.related(WORKBOOK)
                            .get(parts.attributes(WORKBOOK, "sheet", "id").get(index));
            return sheet == null ? new CellPictures() : new XlsxPictures(parts).read(sheet);
        }
    }

    private CellPictures read(String sheet) throws IOException, XMLStreamException {
        parts.read(sheet, this::visitSheet);
        Map<String, String> related = parts.related(sheet);
        for (String drawing : drawings.stream()
                .flatMap(id -> Stream.ofNullable(related.get(id)))
                .toList()) {
            FloatingPictures.read(parts, drawing, heights, found);
        }
        return found;
    }

    private void visitSheet(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "sheetFormatPr" -> heights.setDefault(XlsxParts.attribute(xml, "defaultRowHeight"));
            case "row" -> {
                row = NumberUtils.toInt(XlsxParts.attribute(xml, "r"), row + 1);
                column = -1;
                heights.set(row, XlsxParts.attribute(xml, "ht"));
            }
            case "c" -> {
                column = Math.max(column + 1, XlsxParts.column(XlsxParts.attribute(xml, "r")));
                addInCell(byValueMetadata.get(XlsxParts.attribute(xml, "vm")));
            }
            case "f" ->
                WPS_FORMULA
                        .matcher(xml.getElementText())
                        .results()
                        .forEach(name -> addInCell(byWpsName.get(name.group(1))));
            case "drawing" -> drawings.add(XlsxParts.attribute(xml, "id"));
            default -> {}
        }
    }

    private void addInCell(@Nullable String part) {
        if (part != null) {
            found.addInCell(row, column, part);
        }
    }

    /**
     * A cell's "vm" leads through the metadata to a rich value, one of whose members is the index of a relationship.
     */
    private Map<String, String> placedByExcel() throws IOException, XMLStreamException {
        List<String> richValues = imagesOfRichValues();
        List<String> blocks = parts.attributes("xl/metadata.xml", "rvb", "i");
        List<String> records = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        parts.read("xl/metadata.xml", xml -> {
            seen.add(xml.getLocalName());
            if (xml.getLocalName().equals("rc") && seen.contains("valueMetadata")) {
                records.add(XlsxParts.attribute(xml, "v"));
            }
        });
        Map<String, String> images = new HashMap<>();
        for (int at = 0; at < records.size(); at++) {
            String image = element(richValues, element(blocks, records.get(at)));
            if (!image.isEmpty()) {
                images.put(Integer.toString(at + 1), image);
            }
        }
        return images;
    }

    /** Empty text for a rich value that is no picture, such as a stock price. */
    private List<String> imagesOfRichValues() throws IOException, XMLStreamException {
        List<List<String>> structures = new ArrayList<>();
        parts.read("xl/richData/rdrichvaluestructure.xml", xml -> {
            if (xml.getLocalName().equals("s")) {
                structures.add(new ArrayList<>());
            } else if (xml.getLocalName().equals("k")) {
                structures.get(structures.size() - 1).add(XlsxParts.attribute(xml, "n"));
            }
        });
        List<String> ids = parts.attributes("xl/richData/richValueRel.xml", "rel", "id");
        Map<String, String> related = parts.related("xl/richData/richValueRel.xml");
        List<String> images = new ArrayList<>();
        Deque<String> keys = new ArrayDeque<>();
        parts.read("xl/richData/rdrichvalue.xml", xml -> {
            if (xml.getLocalName().equals("rv")) {
                images.add("");
                keys.clear();
                keys.addAll(structures.get(NumberUtils.toInt(XlsxParts.attribute(xml, "s"))));
            } else if (xml.getLocalName().equals("v") && "_rvRel:LocalImageIdentifier".equals(keys.poll())) {
                images.set(images.size() - 1, related.getOrDefault(element(ids, xml.getElementText()), ""));
            }
        });
        return images;
    }

    private Map<String, String> placedByWps() throws IOException, XMLStreamException {
        String part = "xl/cellimages.xml";
        List<String> names = parts.attributes(part, "cNvPr", "name");
        List<String> ids = parts.attributes(part, "blip", "embed");
        Map<String, String> related = parts.related(part);
        return IntStream.range(0, names.size() == ids.size() ? ids.size() : 0)
                .boxed()
                .filter(at -> related.containsKey(ids.get(at)))
                .collect(Collectors.toMap(
                        names::get, at -> requireNonNull(related.get(ids.get(at))), (first, other) -> first));
    }

    private static String element(List<String> list, String index) {
        int at = NumberUtils.toInt(index, -1);
        return at >= 0 && at < list.size() ? list.get(at) : "";
    }
}
