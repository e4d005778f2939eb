package app.vitrine.transfer.items;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.FieldDefinition;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.ValueParser;
import app.vitrine.transfer.sheet.Cell;
import java.util.ArrayList;
import java.util.List;

/** Items as rows of a sheet. This is the export format, which every later version must still write and read. */
final class ExportRows {
    private ExportRows() {}

    static List<String> headings(CollectionDefinition collection) {
        List<String> headings = new ArrayList<>(List.of(
                Headings.ID, collection.words().maker(), collection.words().name()));
        collection.fields().forEach(field -> headings.add(field.label()));
        headings.addAll(List.of(Headings.DESCRIPTION, Headings.IMAGE_URL, Headings.PUBLISHED));
        return headings;
    }

    static List<Cell> cells(ItemDetail detail, String mark) {
        ItemSummary item = detail.summary();
        List<Cell> cells = new ArrayList<>(
                List.of(Cell.of(StoredItems.exportId(mark, item.id())), Cell.of(item.maker()), Cell.of(item.name())));
        for (FieldDefinition field : item.collection().fields()) {
            cells.add(new Cell(
                    String.join(ValueReader.BETWEEN_CHOICES, item.values().get(field)),
                    field.type().isOrdered()));
        }
        cells.add(Cell.of(detail.description()));
        cells.add(Cell.of(item.imageUrl()));
        cells.add(Cell.of(item.published() ? ValueParser.YES : ValueParser.NO));
        return cells;
    }
}
