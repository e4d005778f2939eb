package app.vitrine.catalogue.bulk;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.account.CurrentUser;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.catalogue.Item;
import app.vitrine.catalogue.ItemRows;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.browse.ItemMatches;
import app.vitrine.catalogue.browse.ItemQuery;
import app.vitrine.catalogue.browse.Scope;
import app.vitrine.catalogue.history.Undo;
import app.vitrine.catalogue.store.ChangeSource;
import app.vitrine.catalogue.store.ItemWriter;
import app.vitrine.catalogue.store.Origin;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.value.Availability;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.QueryCache;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.problem.Problems;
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
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Changes all the items that a query finds, in one transaction, and undoes such changes. */
@Stateless
@RolesAllowed(Roles.EDITOR)
public class BulkService {
    private static final int LOGGED_IDS = 20;
    private static final int KEPT_EDITS = 20;

    @PersistenceContext
    private EntityManager em;

    @Inject
    private ItemWriter writer;

    @Inject
    private Undo undo;

    @Inject
    private ItemRows rows;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private Clock clock;

    @Inject
    private SqlRunner sql;

    @Inject
    private CollectionService collections;

    @Inject
    private AuditLog audit;

    @Inject
    private QueryCache queryCache;

    /** Like {@link #apply}, and listed in the {@link #history}. Returns what was done, in words. */
    public Message applyUndoably(ItemQuery query, BulkAction action) {
        List<Long> ids = ids(query);
        Message done = action.done(query.collection().labels().count(ids.size()));
        change(query.collection(), ids, action, begin(query.collection(), ids, done));
        return done;
    }

    /** For a form or an API request. Returns the number of items. */
    public int apply(ItemQuery query, BulkAction action) {
        return apply(query, action, Origin.of(currentUser.requireCaller()));
    }

    public int apply(ItemQuery query, BulkAction action, Origin origin) {
        List<Long> ids = ids(query);
        change(query.collection(), ids, action, origin);
        return ids.size();
    }

    private void change(CollectionDefinition collection, List<Long> ids, BulkAction action, Origin origin) {
        writer.change(collections.get(collection.id()), ids, origin, stored -> action.applyTo(stored.item()));
        record(
                Map.of(BulkAction.TRASH, AuditAction.TRASHED, BulkAction.RESTORE, AuditAction.RESTORED)
                        .getOrDefault(action, AuditAction.CHANGED),
                collection,
                ids,
                action.label());
    }

    /** Returns what was done, in words. */
    public Message setField(ItemQuery query, FieldDefinition field, List<String> typed) {
        collections.requireUnchanged(query.collection());
        Problems problems = new Problems();
        List<String> values = field.read(typed, problems);
        problems.throwIfAny();
        List<Long> ids = ids(query);
        Message done = Message.of(
                values.isEmpty() ? "bulk.set.cleared" : "bulk.set.done",
                field.label(),
                query.collection().labels().count(ids.size()));
        changeValues(query.collection(), field, ids, done, stored -> values);
        return done;
    }

    /** Returns what was done, in words. */
    public Message mark(ItemQuery query, Availability availability) {
        CollectionDefinition collection = query.collection();
        collections.requireUnchanged(collection);
        List<Long> ids = ids(query);
        String what = ids.size() == 1
                ? rows.cards(collection, ids).get(0).title()
                : collection.labels().count(ids.size());
        Message done = Message.of("bulk.marked", what, availability.label());
        changeValues(
                collection,
                collection.availabilityField().orElseThrow(NotFoundException::new),
                ids,
                done,
                stored -> List.of(availability.value()));
        return done;
    }

    /** Changes one field of these items, so that it can be undone. {@code change} gets each item's stored values. */
    public void changeValues(
            CollectionDefinition collection,
            FieldDefinition field,
            List<Long> ids,
            Message description,
            UnaryOperator<List<String>> change) {
        changeItems(
                collection,
                ids,
                description,
                item -> item.withValues(field, change.apply(item.values().get(field))));
        record(AuditAction.CHANGED, collection, ids, field.label());
    }

    /** Changes these items, so that it can be undone. The caller makes the audit entry. */
    public void changeItems(
            CollectionDefinition collection, List<Long> ids, Message description, UnaryOperator<Item> change) {
        writer.change(
                collections.get(collection.id()),
                ids,
                begin(collection, ids, description),
                stored -> change.apply(stored.item()));
    }

    /** Deletes for good, and only from the trash. Returns the number of items. */
    public int purge(ItemQuery query) {
        List<Long> ids = query.scope() == Scope.TRASH ? ids(query) : List.of();
        writer.delete(ids);
        record(AuditAction.DELETED, query.collection(), ids, "");
        return ids.size();
    }

    /** The latest bulk edits, the newest first. */
    @TransactionAttribute(SUPPORTS)
    public List<BulkEditSummary> history(CollectionDefinition collection) {
        return editsOf(collection).stream().map(BulkEdit::summary).toList();
    }

    /** Returns what was done in words, naming the first items that stayed because they have been edited since. */
    public Message undo(CollectionDefinition collection, long id) {
        BulkEdit edit = em.find(BulkEdit.class, id);
        if (edit == null || !edit.isIn(collection)) {
            throw new NotFoundException();
        }
        edit.markUndone();
        audit.record(AuditArea.ITEM, AuditAction.UNDONE, edit.summary().description());
        String edited = rows.cards(collection, undo.firstEditedSince(Origin.ofBulkEdit(id))).stream()
                .map(ItemSummary::title)
                .collect(Collectors.joining(", "));
        Message done = Message.of(
                "bulk.undone", undo.undo(Origin.ofBulkEdit(id), collections.get(collection.id()), count -> {}));
        return edited.isEmpty() ? done : Message.of("bulk.undone.edited", done.text(), edited);
    }

    /** Lists a bulk edit of these items, unless there are none. */
    private Origin begin(CollectionDefinition collection, List<Long> ids, Message description) {
        if (ids.isEmpty()) {
            return Origin.of(ChangeSource.BULK_EDIT);
        }
        editsOf(collection).stream().skip(KEPT_EDITS - 1L).forEach(em::remove);
        BulkEdit edit = new BulkEdit(collection.id(), description, currentUser.getUsername(), clock.instant());
        em.persist(edit);
        em.flush();
        return Origin.ofBulkEdit(edit.id());
    }

    private List<BulkEdit> editsOf(CollectionDefinition collection) {
        return em.createQuery("select e from BulkEdit e where e.collectionId = :id order by e.id desc", BulkEdit.class)
                .setParameter("id", collection.id())
                .getResultList();
    }

    private void record(AuditAction act, CollectionDefinition collection, List<Long> ids, String detail) {
        if (!ids.isEmpty()) {
            audit.record(
                    AuditArea.ITEM,
                    act,
                    detail + " " + collection.labels().count(ids.size()) + " "
                            + ids.stream().limit(LOGGED_IDS).toList());
        }
    }

    private List<Long> ids(ItemQuery query) {
        return new ItemMatches(query, sql, queryCache).all().toList();
    }
}
