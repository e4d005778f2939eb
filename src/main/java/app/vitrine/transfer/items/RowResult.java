package app.vitrine.transfer.items;

import app.vitrine.catalogue.Item;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.transfer.sheet.SheetRow;
import java.util.List;

/** What an import does with one row. */
public sealed interface RowResult {
    SheetRow row();

    /** The row is a new item. */
    record Create(SheetRow row, Item content) implements RowResult {}

    /** It changes an item. */
    record Update(SheetRow row, ItemDetail stored, Item content) implements RowResult {}

    /** It equals the stored item. */
    record Keep(SheetRow row) implements RowResult {}

    /** It is not imported.  */
    record Reject(SheetRow row, Rejection rejection) implements RowResult {}

    static <T extends RowResult> List<T> only(Class<T> kind, List<RowResult> results) {
        return results.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
