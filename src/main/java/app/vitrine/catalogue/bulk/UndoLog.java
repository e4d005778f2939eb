package app.vitrine.catalogue.bulk;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemContent;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemRows;
import app.vitrine.catalogue.ItemStore;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Batches;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Takes back an import or a bulk edit. Each logs, for every item, a snapshot and the version that it left. An item that
 * has another version by now has been edited since, and stays as it is.
 */
@ServiceHelper
public class UndoLog {
    @Inject
    private SqlRunner sql;

    @Inject
    private ItemRows rows;

    @Inject
    private ItemStore items;

    /** What made the changes. */
    public enum Source {
        IMPORT("import_item", "import_id"),
        BULK_EDIT("bulk_edit_item", "bulk_edit_id");

        private final String table;
        private final String idColumn;

        Source(String table, String idColumn) {
            this.table = table;
            this.idColumn = idColumn;
        }
    }

    /**
     * An item, the version that a change left, and its {@link ItemSnapshot} as JSON, or "" if the change created it.
     */
    public record Entry(long itemId, long version, String earlier) {}

    /** {@code entries} is a subquery with the columns of an {@link Entry}. */
    public void add(Source source, long id, Sql entries) {
        sql.execute(Sql.of("insert into " + source.table + " (" + source.idColumn + ", item_id, version, earlier)")
                .add("select ?, item_id, version, earlier from", id)
                .add(entries));
    }

    /**
     * Call before a change that gives these items their next version. {@code snapshot} is an expression for an item's
     * {@link ItemSnapshot}.
     */
    public void addBefore(Source source, long id, List<Long> itemIds, Sql snapshot) {
        add(
                source,
                id,
                Sql.of("(select id as item_id, version + 1 as version,")
                        .add(snapshot)
                        .add("as earlier from item where id in")
                        .add(Sql.list(itemIds))
                        .add(")"));
    }

    public long countEditedSince(Source source, long id) {
        return sql.number(Sql.of("select count(*)").add(entries(source, id)).add("and i.version <> logged.version"));
    }

    /** The first few of those items. */
    public List<Long> firstEditedSince(Source source, long id) {
        return sql.numbers(
                Sql.of("select i.id").add(entries(source, id)).add("and i.version <> logged.version limit 5"));
    }

    /** Returns how many items stayed as they are. {@code progress} is told how many have been dealt with. */
    public long undo(Source source, long id, CollectionDefinition collection, Consumer<Long> progress) {
        long kept = countEditedSince(source, id);
        long done = 0;
        for (List<Long> batch : Batches.of(sql.numbers(
                Sql.of("select i.id").add(entries(source, id)).add("and i.version = logged.version order by 1")))) {
            Map<Long, String> snapshots = sql
                    .list(
                            Entry.class,
                            Sql.of(
                                            "select * from " + source.table + " where +" + source.idColumn
                                                    + " = ? and item_id in",
                                            id)
                                    .add(Sql.list(batch)))
                    .stream()
                    .collect(Collectors.toMap(Entry::itemId, Entry::earlier));
            List<Long> created = batch.stream()
                    .filter(item -> "".equals(snapshots.get(item)))
                    .toList();
            items.delete(created);
            kept += batch.size() - created.size() - restore(collection, snapshots);
            done += batch.size();
            progress.accept(done);
        }
        sql.execute(Sql.of("delete from " + source.table + " where " + source.idColumn + " = ?", id));
        return kept;
    }

    /**
     * Raises the items' versions for a change that is nobody's edit of them, and so does not stand in an undo's way.
     */
    public void raiseVersions(List<Long> itemIds) {
        sql.execute(Sql.of("update item set version = version + 1 where id in").add(Sql.list(itemIds)));
        shiftLoggedVersions(itemIds, 1);
    }

    /** Returns how many were restored. One whose earlier value no longer fits its field is not. */
    private int restore(CollectionDefinition collection, Map<Long, String> snapshots) {
        Map<Long, ItemContent> restored = new HashMap<>();
        List<Long> trashed = new ArrayList<>();
        for (ItemDetail item : rows.details(collection, List.copyOf(snapshots.keySet()))) {
            long id = item.summary().id();
            ItemSnapshot earlier = ItemSnapshot.parse(requireNonNull(snapshots.get(id)));
            ItemContent.restored(collection, earlier.over(item)).ifPresent(content -> {
                restored.put(id, content);
                Integer pictures = earlier.pictureCount();
                if (pictures != null && pictures < item.summary().pictures().size()) {
                    sql.execute(Sql.of("delete from item_picture where item_id = ? and position >= ?", id, pictures));
                }
                if (requireNonNullElse(earlier.trashed(), item.summary().trashed())) {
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
        shiftLoggedVersions(restored.keySet(), 2);
        return restored.size();
    }

    private void shiftLoggedVersions(Collection<Long> itemIds, int steps) {
        for (Source source : Source.values()) {
            sql.execute(Sql.of("update " + source.table + " set version = version + ? where item_id in", steps)
                    .add(Sql.list(itemIds)));
        }
    }

    private static Sql entries(Source source, long id) {
        return Sql.of(
                "from " + source.table + " logged join item i on i.id = item_id where " + source.idColumn + " = ?", id);
    }
}
