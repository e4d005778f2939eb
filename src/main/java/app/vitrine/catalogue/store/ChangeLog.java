package app.vitrine.catalogue.store;

import static java.util.Objects.requireNonNull;

import app.vitrine.account.CurrentUser;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Logs, for every change to an item, what it replaced and the version that it left. */
@ServiceHelper
class ChangeLog {
    /** For each item, besides its creation. */
    private static final int KEPT_CHANGES = 50;

    @Inject
    private SqlRunner sql;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private Clock clock;

    private record Entry(long itemId, long version, String earlier) {}

    void addCreated(Origin origin, Collection<Long> itemIds) {
        insert(origin, itemIds.stream().map(id -> new Entry(id, 1, "")).toList());
    }

    /** Those of the items that this import or bulk edit has changed already. */
    Set<Long> changedBy(Origin origin, List<Long> itemIds) {
        return origin.id() == 0
                ? Set.of()
                : Set.copyOf(sql.numbers(
                        Sql.of("select item_id from item_change where +" + origin.column() + " = ?", origin.id())
                                .add("and item_id in")
                                .add(Sql.list(itemIds))));
    }

    /**
     * An import or a bulk edit has one entry for each item, so the changes to {@code continued} items extend theirs.
     */
    void add(Origin origin, List<ItemChange> changes, Set<Long> continued) {
        List<Long> ids = changes.stream().map(ItemChange::id).toList();
        // An entry can be undone while it has the item's version. An undo and what it took back leave two behind.
        int skipped =
                origin.source() == ChangeSource.UNDO ? 2 : ChangeSource.INDIRECT.contains(origin.source()) ? 1 : 0;
        if (skipped > 0) {
            sql.execute(Sql.of("update item_change set version = version + ? where item_id in", skipped)
                    .add(Sql.list(ids)));
        }
        // Saving an item as it is would only push real changes out of its history.
        Map<Boolean, List<Entry>> entries = changes.stream()
                .filter(change -> !change.replaced().isEmpty())
                .map(change -> new Entry(
                        change.id(), change.version(), change.replaced().json()))
                .collect(Collectors.partitioningBy(entry -> continued.contains(entry.itemId())));
        insert(origin, requireNonNull(entries.get(false)));
        if (!continued.isEmpty()) {
            sql.execute(Sql.of("update item_change set earlier = json_patch(more.earlier, item_change.earlier) from")
                    .add(Sql.table(Entry.class, requireNonNull(entries.get(true))))
                    .add("more where item_change.item_id = more.item_id and item_change.earlier <> ''")
                    .add("and +" + origin.column() + " = ?", origin.id()));
        }
        sql.execute(Sql.of("delete from item_change where id in (select id from (")
                .add("select id, row_number() over (partition by item_id order by id desc) as age")
                .add("from item_change where earlier <> '' and item_id in")
                .add(Sql.list(ids))
                .add(") where age > ?)", KEPT_CHANGES));
    }

    void detach(Origin origin) {
        sql.execute(Sql.of("update item_change set " + origin.column() + " = null")
                .add("where " + origin.column() + " = ?", origin.id()));
    }

    void forget(long collectionId, long fieldId) {
        String key = "\"" + fieldId + "\"";
        sql.execute(Sql.of(
                        "update item_change set earlier = json_remove(earlier, ?) where instr(earlier, ?)",
                        "$.values." + key,
                        key)
                .add("and item_id in (select id from item where collection_id = ?)", collectionId));
    }

    private void insert(Origin origin, List<Entry> entries) {
        sql.execute(Sql.of("insert into item_change (source, " + origin.column()
                        + ", changed_at, username, item_id, version, earlier)")
                .add(
                        "select ?, nullif(?, 0), ?, ?, item_id, version, earlier from",
                        origin.source().name(),
                        origin.id(),
                        clock.millis(),
                        currentUser.getUsername())
                .add(Sql.table(Entry.class, entries)));
    }
}
