package app.vitrine.transfer.items;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.YesNoType;
import app.vitrine.platform.config.Tokens;
import app.vitrine.transfer.items.survey.Headings;
import app.vitrine.transfer.sheet.Cell;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Items as rows of a sheet. This is the export format, which every later version must still write and read. */
public final class ExportRows {
    public static final String BETWEEN_PICTURES = " | ";

    private static final int VERSION_BYTES = 5;

    private ExportRows() {}

    public static List<String> headings(CollectionDefinition collection) {
        List<String> headings = new ArrayList<>(List.of(
                Headings.ID, collection.labels().maker(), collection.labels().name()));
        collection.fields().forEach(field -> headings.add(field.label()));
        headings.addAll(List.of(Headings.DESCRIPTION, Headings.IMAGE_URL, Headings.PUBLISHED, Headings.VERSION));
        return headings;
    }

    public static List<Cell> cells(ItemDetail detail, String mark) {
        ItemSummary item = detail.summary();
        List<Cell> cells = new ArrayList<>(
                List.of(Cell.of(StoredItems.exportId(mark, item.id())), Cell.of(item.maker()), Cell.of(item.name())));
        for (FieldDefinition field : item.collection().fields()) {
            cells.add(new Cell(
                    String.join(ValueReader.BETWEEN_CHOICES, item.values().get(field)),
                    field.type().isOrdered()));
        }
        cells.add(Cell.of(detail.description()));
        cells.add(Cell.of(String.join(BETWEEN_PICTURES, item.refs().urls())));
        cells.add(Cell.of(item.published() ? YesNoType.YES : YesNoType.NO));
        cells.add(Cell.of(version(detail)));
        return cells;
    }

    /**
     * A digest of the item's exported content, by which an import sees that the item has changed since. Unlike the
     * item's version number, it is not affected by new pictures or by a change that was undone.
     */
    static String version(ItemDetail detail) {
        ItemSummary item = detail.summary();
        Map<Long, Set<String>> values = new TreeMap<>();
        item.values().byField().forEach((field, stored) -> values.put(field, new TreeSet<>(stored)));
        String content = String.join(
                "\0",
                item.maker(),
                item.name(),
                values.toString(),
                detail.description(),
                item.refs().urlLines(),
                Boolean.toString(item.published()));
        // The letter keeps spreadsheet programs from taking it for a number.
        return "r" + HexFormat.of().formatHex(Tokens.sha256(content.getBytes(UTF_8)), 0, VERSION_BYTES);
    }
}
