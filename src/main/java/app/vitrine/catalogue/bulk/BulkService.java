package app.vitrine.catalogue.bulk;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.account.CurrentUser;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.catalogue.ItemIndex;
import app.vitrine.catalogue.ItemRows;
import app.vitrine.catalogue.ItemStore;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.ItemValues;
import app.vitrine.catalogue.browse.ItemMatches;
import app.vitrine.catalogue.browse.ItemQuery;
import app.vitrine.catalogue.browse.Scope;
import app.vitrine.catalogue.history.ChangeLog;
import app.vitrine.catalogue.history.ItemSnapshot;
import app.vitrine.catalogue.history.Origin;
import app.vitrine.catalogue.history.Undo;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.value.Availability;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Batches;
import app.vitrine.platform.database.QueryCache;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.search.SearchIndex;
import app.vitrine.search.SearchKind;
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
    private ChangeLog changeLog;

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
    private ItemStore store;

    @Inject
    private ItemIndex itemIndex;

    @Inject
    private SearchIndex searchIndex;

    @Inject
    private AuditLog audit;

    @Inject
    private QueryCache queryCache;

    /** Like {@link #apply}, and listed in the {@link #history}. Returns what was done, in words. */
    public Message applyUndoably(ItemQuery query, BulkAction action) {
        List<Long> ids = ids(query);
        Message done = action.done(query.collection().labels().count(ids.size()));
        logForUndo(query.collection(), ids, done, Sql.of(ItemSnapshot.OF_STATE));
        change(query.collection(), ids, action);
        return done;
    }

    /** For a form or an API request. Returns the number of items. */
    public int apply(ItemQuery query, BulkAction action) {
        return apply(query, action, Origin.of(currentUser.requireCaller()));
    }

    public int apply(ItemQuery query, BulkAction action, Origin origin) {
        List<Long> ids = ids(query);
        changeLog.addBefore(origin, ids, Sql.of(ItemSnapshot.OF_STATE));
        change(query.collection(), ids, action);
        return ids.size();
    }

    private void change(CollectionDefinition collection, List<Long> ids, BulkAction action) {
        sql.execute(Sql.of("update item set " + action.assignment() + ", version = version + 1 where id in")
                .add(Sql.list(ids)));
        List<Long> visible = sql.numbers(Sql.of("select id from item i where")
                .add(collection.isListed())
                .add("and id in")
                .add(Sql.list(ids)));
        searchIndex.setVisible(SearchKind.ITEM, ids, false);
        searchIndex.setVisible(SearchKind.ITEM, visible, true);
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
        ItemValues values = ItemValues.of(field, field.read(typed, problems));
        problems.throwIfAny();
        List<Long> ids = ids(query);
        Message done = Message.of(
                values.get(field).isEmpty() ? "bulk.set.cleared" : "bulk.set.done",
                field.label(),
                query.collection().labels().count(ids.size()));
        changeValues(query.collection(), field, ids, done, stored -> values.get(field));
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
        logForUndo(
                collection,
                ids,
                description,
                Sql.of("json_object('values', json_object(?, json((", Long.toString(field.id()))
                        .add("select json_group_array(value order by position) from item_value")
                        .add("where item_id = item.id and field_id = ?))))", field.id()));
        for (List<Long> batch : Batches.of(ids)) {
            Map<Long, ItemValues> stored = rows.values(batch, List.of(field));
            store.replaceValues(
                    List.of(field),
                    batch.stream()
                            .collect(Collectors.toMap(
                                    id -> id,
                                    id -> ItemValues.of(
                                            field,
                                            change.apply(stored.getOrDefault(id, ItemValues.NONE)
                                                    .get(field))))));
        }
        sql.execute(Sql.of("update item set version = version + 1 where id in").add(Sql.list(ids)));
        itemIndex.refresh(collection, ids);
        record(AuditAction.CHANGED, collection, ids, field.label());
    }

    /** Deletes for good, and only from the trash. Returns the number of items. */
    public int purge(ItemQuery query) {
        List<Long> ids = query.scope() == Scope.TRASH ? ids(query) : List.of();
        store.delete(ids);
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

    /** Call before the change. {@code snapshot} is an expression for an item's {@link ItemSnapshot}. */
    private void logForUndo(CollectionDefinition collection, List<Long> ids, Message description, Sql snapshot) {
        if (ids.isEmpty()) {
            return;
        }
        editsOf(collection).stream().skip(KEPT_EDITS - 1L).forEach(em::remove);
        BulkEdit edit = new BulkEdit(collection.id(), description, currentUser.getUsername(), clock.instant());
        em.persist(edit);
        em.flush();
        changeLog.addBefore(Origin.ofBulkEdit(edit.id()), ids, snapshot);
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
