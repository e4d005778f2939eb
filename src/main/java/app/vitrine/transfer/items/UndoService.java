package app.vitrine.transfer.items;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;
import static java.util.Objects.requireNonNull;

import app.vitrine.account.Visitor;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.catalogue.FieldService;
import app.vitrine.catalogue.ItemBatches;
import app.vitrine.catalogue.ItemContent;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Batches;
import app.vitrine.platform.database.Row;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.site.Act;
import app.vitrine.site.Area;
import app.vitrine.site.Audit;
import app.vitrine.transfer.Progress;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Takes an import back. It never destroys later work: an item that has been saved since stays as it is. */
@Stateless
@RolesAllowed(Roles.EDITOR)
public class UndoService {
    @Inject
    private SqlRunner sql;

    @Inject
    private ImportHistoryService history;

    @Inject
    private CollectionService collections;

    @Inject
    private FieldService fields;

    @Inject
    private ItemBatches items;

    @Inject
    private Visitor visitor;

    @Inject
    private Audit audit;

    /** How many of an import's items have been changed since. */
    @TransactionAttribute(SUPPORTS)
    public long countEdited(long id) {
        return sql.number(Sql.of("select count(*)").add(itemsOf(id)).add("and i.version <> logged.version"));
    }

    /** Gives how many items stayed. */
    public long undo(long id, Progress progress) {
        ImportSummary summary = history.get(id);
        if (!summary.undoable()) {
            throw new InvalidException(Message.of("import.undo.impossible"));
        }
        CollectionDefinition collection = requireNonNull(summary.collection());
        long kept = countEdited(id);
        List<Long> untouched =
                sql.numbers(Sql.of("select i.id").add(itemsOf(id)).add("and i.version = logged.version order by 1"));
        progress.begin(Message.of("import.step.undo"), untouched.size());
        long done = 0;
        for (List<Long> batch : Batches.of(untouched)) {
            kept += undo(id, collection, batch);
            done += batch.size();
            progress.reach(done);
        }
        sql.execute(Sql.of("delete from import_item where import_id = ?", id));
        sql.execute(Sql.of("update import set undone = 1 where id = ?", id));
        removeUnused(id, collection);
        audit.record(Area.IMPORT, Act.UNDONE, summary.filename());
        return kept;
    }

    private long undo(long id, CollectionDefinition collection, List<Long> batch) {
        List<Long> created = new ArrayList<>();
        Map<Long, ItemContent> restored = new HashMap<>();
        for (Row row :
                sql.rows(Sql.of("select item_id, earlier from import_item where +import_id = ? and item_id in", id)
                        .add(Sql.list(batch)))) {
            if (row.text(1).isEmpty()) {
                created.add(row.number(0));
            } else {
                ItemContent.restored(collection, ImportLog.Earlier.read(row.text(1)))
                        .ifPresent(content -> restored.put(row.number(0), content));
            }
        }
        items.delete(created);
        items.update(collection, restored);
        // They are as the import before this one left them, two versions on, so that one can be undone next.
        sql.execute(Sql.of("update import_item set version = version + 2 where item_id in")
                .add(Sql.list(restored.keySet()))
                .add("and version = (select version - 2 from item where id = item_id)"));
        return (long) batch.size() - created.size() - restored.size();
    }

    /** The makers, fields and collection that the import added. Only an admin removes the last two. */
    private void removeUnused(long id, CollectionDefinition collection) {
        sql.execute(Sql.of("""
                delete from maker where id in (select value from import, json_each(new_makers) where import.id = ?)
                and not exists (select 1 from item where maker_id = maker.id)""", id));
        if (!visitor.isAdmin()) {
            return;
        }
        String query = """
                select f.id from import, json_each(new_fields) added join field f on f.id = added.value
                where import.id = ? and not exists (select 1 from item_value where field_id = f.id)""";
        sql.numbers(Sql.of(query, id)).forEach(field -> fields.remove(collection, field));
        long emptyAndNew = sql.number(Sql.of("""
                select count(*) from import where id = ? and new_collection
                and not exists (select 1 from item where collection_id = import.collection_id)
                and not exists (select 1 from field where collection_id = import.collection_id)""", id));
        if (emptyAndNew > 0) {
            collections.delete(collection.id());
        }
    }

    private static Sql itemsOf(long id) {
        return Sql.of("from import_item logged join item i on i.id = item_id where import_id = ?", id);
    }
}
