package app.vitrine.transfer.items.history;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;
import static java.util.Objects.requireNonNull;

import app.vitrine.account.CurrentUser;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.catalogue.ItemRows;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.field.FieldService;
import app.vitrine.catalogue.history.Undo;
import app.vitrine.catalogue.store.Origin;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.site.audit.AuditAction;
import app.vitrine.site.audit.AuditArea;
import app.vitrine.site.audit.AuditLog;
import app.vitrine.transfer.Progress;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;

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
    private Undo undo;

    @Inject
    private ItemRows rows;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private AuditLog audit;

    /** How many of an import's items have been changed since. */
    @TransactionAttribute(SUPPORTS)
    public long countEdited(long id) {
        return undo.countEditedSince(Origin.ofImport(id));
    }

    /** The titles of the first few of those. */
    @TransactionAttribute(SUPPORTS)
    public List<String> firstEdited(ImportSummary summary) {
        CollectionDefinition collection = summary.collection();
        return collection == null
                ? List.of()
                : rows.cards(collection, undo.firstEditedSince(Origin.ofImport(summary.id()))).stream()
                        .map(ItemSummary::title)
                        .toList();
    }

    /** Returns how many items stayed as they are. */
    public long undo(long id, Progress progress) {
        ImportSummary summary = history.get(id);
        if (!summary.undoable()) {
            throw new InvalidException(Message.of("import.undo.impossible"));
        }
        CollectionDefinition collection = requireNonNull(summary.collection());
        progress.begin(Message.of("import.step.undo"), undo.count(Origin.ofImport(id)));
        long kept = undo.undo(Origin.ofImport(id), collection, progress::reach);
        sql.execute(Sql.of("update import set undone = 1 where id = ?", id));
        sql.execute(Sql.of("delete from tray_file where import_id = ?", id));
        removeUnused(id, collection);
        audit.record(AuditArea.IMPORT, AuditAction.UNDONE, summary.filename());
        return kept;
    }

    /** The makers, fields and collection that the import added. Only an admin removes the last two. */
    private void removeUnused(long id, CollectionDefinition collection) {
        sql.execute(Sql.of("""
                delete from maker where id in (select value from import, json_each(new_makers) where import.id = ?)
                and not exists (select 1 from item_maker where maker_id = maker.id)""", id));
        if (!currentUser.isAdmin()) {
            return;
        }
        String query = """
                select f.id from import, json_each(new_fields) added join field f on f.id = added.value
                where import.id = ? and not exists (select 1 from item_value where field_id = f.id)""";
        sql.numbers(Sql.of(query, id)).forEach(field -> fields.remove(collection.id(), field));
        long emptyAndNew = sql.number(Sql.of("""
                select count(*) from import where id = ? and new_collection
                and not exists (select 1 from item where collection_id = import.collection_id)
                and not exists (select 1 from field where collection_id = import.collection_id)""", id));
        if (emptyAndNew > 0) {
            collections.delete(collection.id());
        }
    }
}
