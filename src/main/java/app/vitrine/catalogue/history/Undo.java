package app.vitrine.catalogue.history;

import static java.util.Objects.requireNonNull;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemContent;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemRows;
import app.vitrine.catalogue.ItemStore;
import app.vitrine.catalogue.browse.RenameLog;
import app.vitrine.catalogue.browse.Renames;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Batches;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Takes back an import or a bulk edit. An item that has been edited since, and so has another version, stays as it is.
 */
@ServiceHelper
public class Undo {
    @Inject
    private SqlRunner sql;

    @Inject
    private ItemRows rows;

    @Inject
    private ItemStore items;

    @Inject
    private ChangeLog log;

    @Inject
    private RenameLog renameLog;

    public long count(Origin origin) {
        return sql.number(Sql.of("select count(*)").add(entries(origin)));
    }

    public long countEditedSince(Origin origin) {
        return sql.number(Sql.of("select count(*)").add(entries(origin)).add("and i.version <> logged.version"));
    }

    /** The first few of those items. */
    public List<Long> firstEditedSince(Origin origin) {
        return sql.numbers(Sql.of("select i.id").add(entries(origin)).add("and i.version <> logged.version limit 5"));
    }

    /** Returns how many items stayed as they are. {@code progress} is told how many have been dealt with. */
    public long undo(Origin origin, CollectionDefinition collection, Consumer<Long> progress) {
        long kept = countEditedSince(origin);
        long done = 0;
        for (List<Long> batch : Batches.of(sql.numbers(
                Sql.of("select i.id").add(entries(origin)).add("and i.version = logged.version order by 1")))) {
            Map<Long, String> snapshots = sql
                    .list(
                            ChangeLog.Entry.class,
                            Sql.of(
                                            "select * from item_change where +" + origin.column()
                                                    + " = ? and item_id in",
                                            origin.id())
                                    .add(Sql.list(batch)))
                    .stream()
                    .collect(Collectors.toMap(ChangeLog.Entry::itemId, ChangeLog.Entry::earlier));
            List<Long> created = batch.stream()
                    .filter(item -> "".equals(snapshots.get(item)))
                    .toList();
            items.delete(created);
            kept += batch.size() - created.size() - restore(collection, snapshots);
            done += batch.size();
            progress.accept(done);
        }
        sql.execute(Sql.of("update item_change set " + origin.column() + " = null")
                .add("where " + origin.column() + " = ?", origin.id()));
        return kept;
    }

    /** Returns how many were restored. One whose earlier value no longer fits its field is not. */
    private int restore(CollectionDefinition collection, Map<Long, String> snapshots) {
        Map<Long, ItemContent> restored = new HashMap<>();
        List<ChangeLog.Entry> undone = new ArrayList<>();
        List<Long> trashed = new ArrayList<>();
        Renames renames = renameLog.of(collection);
        for (ItemDetail item : rows.details(collection, List.copyOf(snapshots.keySet()))) {
            long id = item.summary().id();
            ItemState now = ItemState.of(item);
            ItemState earlier = ItemSnapshot.parse(requireNonNull(snapshots.get(id)))
                    .over(now, collection, Map.of())
                    .renamed(renames, List.of());
            ItemContent.restored(collection, earlier.draft()).ifPresent(content -> {
                restored.put(id, content);
                undone.add(ChangeLog.Entry.of(item, ItemSnapshot.between(now, earlier, collection)));
                int pictures = earlier.draft().pictures().size();
                if (pictures < item.summary().pictures().size()) {
                    sql.execute(Sql.of("delete from item_picture where item_id = ? and position >= ?", id, pictures));
                }
                if (earlier.trashed()) {
                    trashed.add(id);
                }
            });
        }
        sql.execute(Sql.of("update item set trashed = id in")
                .add(Sql.list(trashed))
                .add("where id in")
                .add(Sql.list(restored.keySet())));
        items.updateAll(collection, restored);
        // The change and its undoing took a version each. Without those two, the change before can be undone next.
        log.shiftVersions(restored.keySet(), 2);
        log.add(Origin.of(ChangeSource.UNDO), undone);
        return restored.size();
    }

    private static Sql entries(Origin origin) {
        return Sql.of(
                "from item_change logged join item i on i.id = item_id where " + origin.column() + " = ?", origin.id());
    }
}
