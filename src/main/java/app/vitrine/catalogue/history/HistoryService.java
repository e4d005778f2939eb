package app.vitrine.catalogue.history;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.catalogue.Item;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemRows;
import app.vitrine.catalogue.browse.RenameLog;
import app.vitrine.catalogue.store.ChangeSource;
import app.vitrine.catalogue.store.ItemSnapshot;
import app.vitrine.catalogue.store.ItemWriter;
import app.vitrine.catalogue.store.Origin;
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
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An item's changes, and the way back. Earlier states are found by putting the snapshots back, the newest first. */
@Stateless
@RolesAllowed(Roles.EDITOR)
public class HistoryService {

    @Inject
    private ItemWriter writer;

    @Inject
    private SqlRunner sql;

    @Inject
    private ItemRows rows;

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

    @TransactionAttribute(SUPPORTS)
    public History of(CollectionDefinition collection, long itemId) {
        ItemDetail item = find(collection, itemId);
        List<Change> changes = new ArrayList<>();
        steps(item).forEach((row, step) -> {
            List<Difference> differences = Difference.between(step.before(), step.after(), collection);
            if (!differences.isEmpty() || row.earlier().isEmpty()) {
                changes.add(new Change(row.id(), row.source(), row.changedAt(), row.username(), differences));
            }
        });
        return new History(item, changes);
    }

    /** What {@link #reverse} would change, from the item's present values. */
    @TransactionAttribute(SUPPORTS)
    public List<Difference> preview(ItemDetail item, Reversal reversal, long changeId) {
        return Difference.between(
                item.item(), reversed(item, reversal, changeId), item.summary().collection());
    }

    /** The reversal is a new change, which can be taken back in its turn. */
    public void reverse(CollectionDefinition collection, long itemId, long version, Reversal reversal, long changeId) {
        collections.requireUnchanged(collection);
        ItemDetail item = find(collection, itemId);
        if (item.version() != version) {
            throw new InvalidException(Message.of("history.changed"));
        }
        Item earlier = reversed(item, reversal, changeId);
        writer.update(collection, List.of(new ItemWriter.Edit(item, earlier)), Origin.of(ChangeSource.HISTORY));
        audit.record(AuditArea.ITEM, AuditAction.CHANGED, collection.titleOf(earlier));
    }

    private Item reversed(ItemDetail item, Reversal reversal, long changeId) {
        CollectionDefinition collection = item.summary().collection();
        Step step = steps(item).entrySet().stream()
                .filter(each -> each.getKey().id() == changeId)
                .findFirst()
                .orElseThrow(NotFoundException::new)
                .getValue()
                .renamed(renameLog.of(collection), collection);
        Item earlier = reversal == Reversal.RESTORE ? step.before() : step.undoneIn(item.item(), collection);
        return earlier.fittedTo(collection, item.item());
    }

    /** The newest first. */
    private Map<Row, Step> steps(ItemDetail item) {
        List<Row> changes =
                sql.list(Row.class, Sql.of("select * from item_change where item_id = ? order by id desc", item.id()));
        List<ItemSnapshot> snapshots =
                changes.stream().map(row -> ItemSnapshot.parse(row.earlier())).toList();
        Map<Long, PictureSummary> library = pictures.find(
                snapshots.stream().flatMap(ItemSnapshot::pictureIds).toList());
        Map<Row, Step> steps = new LinkedHashMap<>();
        Item after = item.item();
        for (int at = 0; at < changes.size(); at++) {
            Item before = snapshots.get(at).over(after, library);
            steps.put(changes.get(at), new Step(before, after));
            after = before;
        }
        return steps;
    }

    private ItemDetail find(CollectionDefinition collection, long itemId) {
        return rows.details(collection, List.of(itemId)).stream().findFirst().orElseThrow(NotFoundException::new);
    }
}
