package app.vitrine.catalogue.field;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.Field;
import app.vitrine.catalogue.ItemCollection;
import app.vitrine.catalogue.ItemRows;
import app.vitrine.catalogue.store.ItemWriter;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldDraft;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Batches;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.database.Versioned;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.text.Text;
import app.vitrine.site.audit.AuditAction;
import app.vitrine.site.audit.AuditArea;
import app.vitrine.site.audit.AuditLog;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Adds, changes, orders and removes a collection's fields. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class FieldService {

    @PersistenceContext
    private EntityManager em;

    @Inject
    private ItemWriter writer;

    @Inject
    private SqlRunner sql;

    @Inject
    private ItemRows rows;

    @Inject
    private AuditLog audit;

    @TransactionAttribute(SUPPORTS)
    public Versioned<FieldDefinition> get(CollectionDefinition collection, long id) {
        Field field = find(collection.id()).field(id);
        return new Versioned<>(field.definition(), field.version());
    }

    @TransactionAttribute(SUPPORTS)
    public long countValues(long id) {
        return sql.number(Sql.of("select count(*) from item_value where field_id = ?", id));
    }

    /** How many stored values lie outside a field's bounds. They stay until their item is next edited. */
    @TransactionAttribute(SUPPORTS)
    public long countOutOfBounds(CollectionDefinition collection, long id) {
        FieldDefinition field = find(collection.id()).field(id).definition();
        Sql outside = Sql.of("select count(*) from item_value where field_id = ? and (false", id);
        if (!field.minimum().isEmpty()) {
            outside = outside.add(
                    "or sort_value < ?", field.magnitude(field.minimum()).doubleValue());
        }
        if (!field.maximum().isEmpty()) {
            outside = outside.add(
                    "or sort_value > ?", field.magnitude(field.maximum()).doubleValue());
        }
        return sql.number(outside.add(")"));
    }

    public FieldDefinition add(long collectionId, FieldDraft draft) {
        ItemCollection collection = find(collectionId);
        Field field = collection.addField(draft);
        record(AuditAction.CREATED, collection, field);
        em.flush();
        if (!field.definition().valueType().whenEmpty().isEmpty()) {
            writer.refresh(collection.definition(), rows.ids(collection.definition()), List.of(field.definition()));
        }
        return field.definition();
    }

    /**
     * Changes a field and converts its values, unless more of them would be lost than the caller has accepted.
     *
     * @return that loss, in which case nothing was changed
     */
    public Optional<ValueLoss> update(
            long collectionId, long id, long version, FieldDraft draft, ValueLoss.Decision decision) {
        ItemCollection collection = find(collectionId);
        Field field = collection.field(id);
        field.requireVersion(version);
        FieldDefinition before = field.definition();
        FieldDefinition after = collection.redefine(field, withChoicesFromValues(id, draft));

        boolean converts = after.type() != before.type() || !after.choices().containsAll(before.choices());
        List<Long> items = itemsWithValue(id);
        Conversion conversion = new Conversion(collection.definition(), before, after, decision.replacements());
        if (converts) {
            Batches.of(items)
                    .forEach(batch -> rows.whole(collection.definition().withFields(conversion.sources()), batch)
                            .forEach(item -> conversion.count(item.id(), item.values())));
            if (conversion.loss().count() > decision.accepted()) {
                return Optional.of(conversion.loss());
            }
        }
        field.change(after);
        record(AuditAction.CHANGED, collection, field);
        CollectionDefinition changed = collection.definition();
        if (converts) {
            writer.convert(changed, items, conversion::apply);
        }
        // Another type has other keys, even for a value that reads the same, and perhaps a default.
        if (converts
                || !after.label().equals(before.label())
                || !after.unit().equals(before.unit())
                || after.audience() != before.audience()) {
            writer.refresh(
                    changed,
                    after.valueType().whenEmpty().isEmpty() ? items : rows.ids(changed),
                    converts ? List.of(after) : List.of());
        }
        return Optional.empty();
    }

    public void setAudience(long collectionId, long id, Visibility audience) {
        Field field = find(collectionId).field(id);
        update(
                collectionId,
                id,
                field.version(),
                FieldDraft.of(field.definition()).withAudience(audience),
                new ValueLoss.Decision(Map.of(), 0));
    }

    /** Moves a field one place up or down. It is no edit of the field, so its version stays. */
    public void move(long collectionId, long id, boolean up) {
        ItemCollection collection = find(collectionId);
        audit.record(AuditArea.FIELD, AuditAction.CHANGED, collection.field(id).label());
        List<Long> order = new ArrayList<>(collection.definition().fields().stream()
                .map(FieldDefinition::id)
                .toList());
        int from = order.indexOf(id);
        Collections.swap(order, from, Math.max(0, Math.min(order.size() - 1, up ? from - 1 : from + 1)));
        sql.execute(Sql.of(
                "update field set position = place.key from json_each(?) place where field.id = place.value",
                Sql.json(order)));
    }

    public void remove(long collectionId, long id) {
        ItemCollection collection = find(collectionId);
        List<Long> items = itemsWithValue(id);
        record(AuditAction.DELETED, collection, collection.field(id));
        collection.removeField(collection.field(id));
        writer.forgetField(collection.definition(), id, items);
    }

    /** When text becomes a choice and no choices were typed, its existing values become the choices. */
    private FieldDraft withChoicesFromValues(long id, FieldDraft draft) {
        if (!draft.type().valueType().hasChoices() || !draft.choices().isEmpty()) {
            return draft;
        }
        Sql values = Sql.of(
                        "select value from item_value where field_id = ? and length(value) <= ?",
                        id,
                        FieldDraft.MAX_CHOICE_LENGTH)
                .add("group by value order by min(sort_value), count(*) desc limit ?", FieldDraft.MAX_CHOICES + 1);
        return draft.withChoices(sql.texts(values).stream().map(Text::line).toList());
    }

    private List<Long> itemsWithValue(long id) {
        return sql.numbers(Sql.of("select distinct item_id from item_value where field_id = ? order by 1", id));
    }

    private void record(AuditAction act, ItemCollection collection, Field field) {
        audit.record(AuditArea.FIELD, act, collection.definition().labels().items() + ", " + field.label());
    }

    private ItemCollection find(long collectionId) {
        return NotFoundException.unlessPresent(em.find(ItemCollection.class, collectionId));
    }
}
