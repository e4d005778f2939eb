package app.vitrine.transfer.files;

import static java.util.Objects.requireNonNull;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemPicture;
import app.vitrine.catalogue.ItemRows;
import app.vitrine.catalogue.store.ItemWriter;
import app.vitrine.catalogue.store.Origin;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Batches;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.inject.Inject;
import java.util.List;

/** Completes a {@link FilePlan} with the stored items, and carries it out. */
@ServiceHelper
public class FileAttacher {
    @Inject
    private ItemWriter writer;

    @Inject
    private SqlRunner sql;

    @Inject
    private ItemRows rows;

    @Inject
    private BatchService batches;

    private record TrayRow(long pictureId, String path) {}

    public FilePlan.Outcome decide(FilePlan plan, CollectionDefinition collection) {
        if (!plan.delivery().files().isEmpty()) {
            for (List<Long> batch : Batches.of(sql.numbers(Sql.of(
                    "select id from item where collection_id = ? and not trashed order by id", collection.id())))) {
                rows.whole(collection, batch).forEach(plan::offer);
            }
        }
        return plan.decide();
    }

    /** As part of an import, so that undoing it takes the pictures off again and empties the tray of its files. */
    public void attach(long importId, CollectionDefinition collection, Delivery delivery, FilePlan.Outcome outcome) {
        writer.change(
                collection,
                List.copyOf(outcome.additions().keySet()),
                Origin.ofImport(importId),
                stored -> stored.item()
                        .withMorePictures(requireNonNull(outcome.additions().get(stored.id())).stream()
                                .map(added -> picture(delivery, added))
                                .toList()));
        sql.execute(Sql.of("insert or ignore into tray_file (collection_id, import_id, picture_id, path)")
                .add("select ?, ?, picture_id, path from", collection.id(), importId)
                .add(Sql.table(
                        TrayRow.class,
                        outcome.unmatched().stream()
                                .map(file -> new TrayRow(
                                        requireNonNull(file.picture()).id(), file.path()))
                                .toList())));
        batches.markImported(delivery);
    }

    private static ItemPicture picture(Delivery delivery, FilePlan.Addition added) {
        ExportManifest.FileDetails details = delivery.detailsOf(added.file());
        return new ItemPicture(requireNonNull(added.file().picture()), details.alt(), details.caption(), added.source())
                .withPrivate(Boolean.TRUE.equals(details.forStaff()));
    }
}
