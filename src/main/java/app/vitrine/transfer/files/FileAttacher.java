package app.vitrine.transfer.files;

import static java.util.Objects.requireNonNull;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemPicture;
import app.vitrine.catalogue.ItemRows;
import app.vitrine.catalogue.ItemStore;
import app.vitrine.catalogue.history.ChangeLog;
import app.vitrine.catalogue.history.ItemSnapshot;
import app.vitrine.catalogue.history.Origin;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Batches;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Collectors;

/** Completes a {@link FilePlan} with the stored items, and carries it out. */
@ServiceHelper
public class FileAttacher {
    @Inject
    private SqlRunner sql;

    @Inject
    private ItemRows rows;

    @Inject
    private ItemStore items;

    @Inject
    private ChangeLog changeLog;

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
        for (List<Long> batch : Batches.of(List.copyOf(outcome.additions().keySet()))) {
            logForUndo(importId, collection, batch);
            items.addPictures(
                    collection,
                    batch.stream()
                            .collect(Collectors.toMap(
                                    id -> id,
                                    id -> requireNonNull(outcome.additions().get(id)).stream()
                                            .map(added -> picture(delivery, added))
                                            .toList())));
        }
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

    /** The items that the import's rows have written have their entry and their new version already. */
    private void logForUndo(long importId, CollectionDefinition collection, List<Long> ids) {
        List<Long> untouched = sql.numbers(Sql.of("select id from item where id in")
                .add(Sql.list(ids))
                .add(
                        "and not exists (select 1 from item_change where item_id = item.id and +import_id = ?)",
                        importId));
        changeLog.add(
                Origin.ofImport(importId),
                rows.details(collection, untouched).stream()
                        .map(item -> ChangeLog.Entry.of(item, ItemSnapshot.beforeAdding(item, item.toDraft())))
                        .toList());
        sql.execute(Sql.of("update item set version = version + 1 where id in").add(Sql.list(untouched)));
    }

    private static ItemPicture picture(Delivery delivery, FilePlan.Addition added) {
        ExportManifest.FileDetails details = delivery.detailsOf(added.file());
        return new ItemPicture(
                requireNonNull(added.file().picture()), details.alt(), details.caption(), added.source());
    }
}
