package app.vitrine.transfer.items.export;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.catalogue.ItemRows;
import app.vitrine.catalogue.browse.ItemListService;
import app.vitrine.catalogue.browse.ItemQuery;
import app.vitrine.platform.database.Batches;
import app.vitrine.transfer.items.ExportMark;
import app.vitrine.transfer.items.ExportRows;
import app.vitrine.transfer.sheet.SheetFormat;
import app.vitrine.transfer.sheet.SheetWriter;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes the items that a query finds as a spreadsheet, a batch at a time. */
@Stateless
@TransactionAttribute(SUPPORTS)
public class ExportService {
    @Inject
    private ItemListService lists;

    @Inject
    private ItemRows rows;

    @Inject
    private ExportMark exportMark;

    /** The query decides what the caller may see, as it does for a list. */
    @PermitAll
    public void write(ItemQuery query, SheetFormat format, OutputStream out) throws IOException {
        List<Long> ids = lists.allIds(lists.match(query));
        String mark = exportMark.get();
        SheetWriter writer = format.writer(out, ExportRows.headings(query.collection()));
        for (List<Long> batch : Batches.of(ids)) {
            writer.write(rows.details(query.collection(), batch).stream()
                    .map(item -> ExportRows.cells(item, mark))
                    .toList());
        }
        writer.finish();
    }
}
