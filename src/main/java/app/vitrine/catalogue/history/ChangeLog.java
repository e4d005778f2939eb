package app.vitrine.catalogue.history;

import app.vitrine.account.CurrentUser;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Collection;
import java.util.List;

/** Logs, for every change to an item, what it replaced and the version that it left. */
@ServiceHelper
public class ChangeLog {
    /** For each item, besides its creation. */
    private static final int KEPT_CHANGES = 50;

    @Inject
    private SqlRunner sql;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private Clock clock;

    /** An item, the version that a change left, and its {@link ItemSnapshot} as JSON. */
    public record Entry(long itemId, long version, String earlier) {
        /** For a change that is about to give the item its next version. */
        public static Entry of(ItemDetail item, ItemSnapshot earlier) {
            return new Entry(item.summary().id(), item.version() + 1, earlier.json());
        }
    }

    public void addCreated(Origin origin, List<Long> itemIds) {
        insert(
                origin,
                Sql.of("(select value as item_id, 1 as version, '' as earlier from json_each(?))", Sql.json(itemIds)));
    }

    public void add(Origin origin, List<Entry> entries) {
        // Saving an item as it is would only push real changes out of its history.
        insert(origin, Sql.table(Entry.class, entries).add("where earlier <> '{}'"));
        prune(entries.stream().map(Entry::itemId).toList());
    }

    /**
     * Call before a change that gives these items their next version. {@code snapshot} is an expression for an item's
     * {@link ItemSnapshot}.
     */
    public void addBefore(Origin origin, List<Long> itemIds, Sql snapshot) {
        insert(
                origin,
                Sql.of("(select id as item_id, version + 1 as version,")
                        .add(snapshot)
                        .add("as earlier from item where id in")
                        .add(Sql.list(itemIds))
                        .add(")"));
        prune(itemIds);
    }

    /**
     * Raises the items' versions for a change that is nobody's edit of them, and so does not stand in an undo's way.
     */
    public void raiseVersions(List<Long> itemIds) {
        sql.execute(Sql.of("update item set version = version + 1 where id in").add(Sql.list(itemIds)));
        shiftVersions(itemIds, 1);
    }

    /** Drops the earlier values of a field that is being deleted. */
    public void forget(long collectionId, long fieldId) {
        String key = "\"" + fieldId + "\"";
        sql.execute(Sql.of(
                        "update item_change set earlier = json_remove(earlier, ?) where instr(earlier, ?)",
                        "$.values." + key,
                        key)
                .add("and item_id in (select id from item where collection_id = ?)", collectionId));
    }

    void shiftVersions(Collection<Long> itemIds, int steps) {
        sql.execute(Sql.of("update item_change set version = version + ? where item_id in", steps)
                .add(Sql.list(itemIds)));
    }

    private void insert(Origin origin, Sql entries) {
        sql.execute(Sql.of("insert into item_change (source, " + origin.column()
                        + ", changed_at, username, item_id, version, earlier)")
                .add(
                        "select ?, nullif(?, 0), ?, ?, item_id, version, earlier from",
                        origin.source().name(),
                        origin.id(),
                        clock.millis(),
                        currentUser.getUsername())
                .add(entries));
    }

    private void prune(List<Long> itemIds) {
        sql.execute(Sql.of("delete from item_change where id in (select id from (")
                .add("select id, row_number() over (partition by item_id order by id desc) as age")
                .add("from item_change where earlier <> '' and item_id in")
                .add(Sql.list(itemIds))
                .add(") where age > ?)", KEPT_CHANGES));
    }
}
