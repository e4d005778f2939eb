package app.vitrine.catalogue.history;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.catalogue.Item;
import app.vitrine.catalogue.ItemContent;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemRows;
import app.vitrine.catalogue.ItemStore;
import app.vitrine.catalogue.browse.RenameLog;
import app.vitrine.catalogue.browse.Renames;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.media.PictureService;
import app.vitrine.media.PictureSummary;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.text.Message;
import app.vitrine.site.audit.AuditAction;
import app.vitrine.site.audit.AuditArea;
import app.vitrine.site.audit.AuditLog;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** An item's changes, and the way back. Earlier states are found by putting the snapshots back, the newest first. */
@Stateless
@RolesAllowed(Roles.EDITOR)
public class HistoryService {
    @PersistenceContext
    private EntityManager em;

    @Inject
    private SqlRunner sql;

    @Inject
    private ItemRows rows;

    @Inject
    private ItemStore store;

    @Inject
    private ChangeLog log;

    @Inject
    private RenameLog renameLog;

    @Inject
    private CollectionService collections;

    @Inject
    private PictureService pictures;

    @Inject
    private AuditLog audit;

    /** Who changed what, when and how. The creation has no differences. */
    public record Change(
            long id, ChangeSource source, Instant changedAt, String username, List<Difference> differences) {}

    /** An item, and its changes with the newest first. */
    public record History(ItemDetail item, List<Change> changes) {}

    private record Row(long id, ChangeSource source, Instant changedAt, String username, String earlier) {}

    private record Step(Row row, ItemState before, ItemState after) {}

    @TransactionAttribute(SUPPORTS)
    public History of(CollectionDefinition collection, long itemId) {
        ItemDetail item = find(collection, itemId);
        List<Change> changes = new ArrayList<>();
        for (Step step : steps(item)) {
            Row row = step.row();
            List<Difference> differences = Difference.between(step.before(), step.after(), collection);
            if (!differences.isEmpty() || row.earlier().isEmpty()) {
                changes.add(new Change(row.id(), row.source(), row.changedAt(), row.username(), differences));
            }
        }
        return new History(item, changes);
    }

    /** What {@link #reverse} would change, from the item's present values. */
    @TransactionAttribute(SUPPORTS)
    public List<Difference> preview(ItemDetail item, Reversal reversal, long changeId) {
        return Difference.between(
                ItemState.of(item),
                reversed(item, reversal, changeId),
                item.summary().collection());
    }

    /** The reversal is a new change, which can be taken back in its turn. */
    public void reverse(CollectionDefinition collection, long itemId, long version, Reversal reversal, long changeId) {
        collections.requireUnchanged(collection);
        ItemDetail item = find(collection, itemId);
        if (item.version() != version) {
            throw new InvalidException(Message.of("history.changed"));
        }
        ItemState earlier = reversed(item, reversal, changeId);
        ItemContent content = ItemContent.restored(collection, earlier.draft())
                .orElseThrow(() -> new InvalidException(Message.of("history.unfit")));
        log.add(
                Origin.of(ChangeSource.HISTORY),
                List.of(ChangeLog.Entry.of(item, ItemSnapshot.between(ItemState.of(item), earlier, collection))));
        sql.execute(Sql.of("update item set trashed = ? where id = ?", earlier.trashed(), itemId));
        store.update(collection, em.find(Item.class, itemId), content);
        audit.record(AuditArea.ITEM, AuditAction.CHANGED, collection.titleOf(earlier.draft()));
    }

    private ItemState reversed(ItemDetail item, Reversal reversal, long changeId) {
        CollectionDefinition collection = item.summary().collection();
        Step step = steps(item).stream()
                .filter(each -> each.row().id() == changeId)
                .findFirst()
                .orElseThrow(NotFoundException::new);
        // Old names must not come back as makers and terms of their own, unless the change was that very renaming.
        Renames renames = renameLog.of(collection);
        List<FieldDefinition> terms = collection.termFields().stream()
                .filter(field -> step.before().values(field).equals(step.after().values(field))
                        || !renames.ofTerms(field, step.before().values(field))
                                .equals(renames.ofTerms(field, step.after().values(field))))
                .toList();
        ItemState before = step.before().renamed(renames, terms);
        return reversal == Reversal.RESTORE
                ? before
                : ItemState.of(item)
                        .without(before, step.after().renamed(renames, collection.termFields()), collection);
    }

    private List<Step> steps(ItemDetail item) {
        List<Row> changes = sql.list(
                Row.class,
                Sql.of(
                        "select * from item_change where item_id = ? order by id desc",
                        item.summary().id()));
        List<ItemSnapshot> snapshots = changes.stream()
                .map(row -> ItemSnapshot.parse(row.earlier().isEmpty() ? "{}" : row.earlier()))
                .toList();
        Map<Long, PictureSummary> library = pictures.find(
                snapshots.stream().flatMap(ItemSnapshot::pictureIds).toList());
        List<Step> steps = new ArrayList<>();
        ItemState after = ItemState.of(item);
        for (int at = 0; at < changes.size(); at++) {
            ItemState before = snapshots.get(at).over(after, item.summary().collection(), library);
            steps.add(new Step(changes.get(at), before, after));
            after = before;
        }
        return steps;
    }

    private ItemDetail find(CollectionDefinition collection, long itemId) {
        return rows.details(collection, List.of(itemId)).stream().findFirst().orElseThrow(NotFoundException::new);
    }
}
