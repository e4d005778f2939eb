package app.vitrine.catalogue;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;
import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.catalogue.presentation.Presentation;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Slugs;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.site.audit.AuditAction;
import app.vitrine.site.audit.AuditArea;
import app.vitrine.site.audit.AuditLog;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads, creates, renames and deletes collections. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class CollectionService {
    @PersistenceContext
    private EntityManager em;

    @Inject
    private SqlRunner sql;

    @Inject
    private AuditLog audit;

    @Inject
    private Event<CollectionChanged> changes;

    /** Whoever may see them. Pages get the caller's from {@link Catalogue}. */
    @PermitAll
    @TransactionAttribute(SUPPORTS)
    public List<CollectionDefinition> all() {
        return em
                .createQuery(
                        "select c from ItemCollection c left join fetch c.fields order by c.id", ItemCollection.class)
                .getResultList()
                .stream()
                .distinct()
                .map(ItemCollection::definition)
                .toList();
    }

    /** Inside a transaction, the result cannot change before the commit. */
    @PermitAll
    @TransactionAttribute(SUPPORTS)
    public CollectionDefinition get(long id) {
        return all().stream()
                .filter(collection -> collection.id() == id)
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }

    /** For a write that was validated outside its transaction: fails if the collection has changed since. */
    @PermitAll
    @TransactionAttribute(MANDATORY)
    public void requireUnchanged(CollectionDefinition collection) {
        if (!get(collection.id()).equals(collection)) {
            throw new InvalidException(Message.of("collection.changed"));
        }
    }

    /** The slug is made once, so that addresses outlive a change of name. */
    public CollectionDefinition create(CollectionLabels labels, CollectionSettings settings) {
        check(0, labels);
        Set<String> taken = all().stream().map(CollectionDefinition::slug).collect(Collectors.toSet());
        ItemCollection collection =
                new ItemCollection(Slugs.unique(labels.items(), "collection", taken::contains), labels, settings);
        audit.record(AuditArea.COLLECTION, AuditAction.CREATED, labels.items());
        em.persist(collection);
        em.flush();
        return collection.definition();
    }

    public void update(long id, long version, CollectionLabels labels, CollectionSettings settings) {
        ItemCollection collection = find(id);
        collection.requireVersion(version);
        check(id, labels);
        CollectionSettings before = collection.definition().settings();
        collection.change(labels, settings);
        changes.fire(new CollectionChanged(before, collection.definition()));
        audit.record(
                AuditArea.COLLECTION,
                AuditAction.CHANGED,
                labels.items()
                        + (before.visibility() == settings.visibility()
                                ? ""
                                : " → " + settings.visibility().label()));
    }

    public void present(long id, long version, Presentation presentation) {
        ItemCollection collection = find(id);
        collection.requireVersion(version);
        collection.present(presentation);
        audit.record(
                AuditArea.COLLECTION,
                AuditAction.CHANGED,
                collection.definition().labels().items());
    }

    /** Only an empty one; its fields and makers go with it. */
    public void delete(long id) {
        long items = sql.number(Sql.of("select count(*) from item where collection_id = ?", id));
        if (items > 0) {
            throw new InvalidException(
                    Message.of("collection.notEmpty", get(id).labels().count(items)));
        }
        audit.record(AuditArea.COLLECTION, AuditAction.DELETED, get(id).labels().items());
        em.remove(find(id));
    }

    /** Validates the labels without saving them. The id is 0 for a new collection. */
    @TransactionAttribute(SUPPORTS)
    public void check(long id, CollectionLabels labels) {
        String name = TextKeys.identity(labels.items());
        boolean taken = all().stream()
                .anyMatch(other -> other.id() != id
                        && TextKeys.identity(other.labels().items()).equals(name));
        Problems.in(labels)
                .addIf(taken, "items", Message.of("collection.name.taken"))
                .throwIfAny();
    }

    private ItemCollection find(long id) {
        return NotFoundException.unlessPresent(em.find(ItemCollection.class, id));
    }
}
