package app.vitrine.catalogue;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;
import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.account.CurrentUser;
import app.vitrine.account.Visibility;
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
import java.util.ArrayList;
import java.util.Collections;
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

    @Inject
    private CollectionRows rows;

    @Inject
    private CurrentUser currentUser;

    /** The collections that an audience may see, as it sees them, and the paths of the others. */
    public record Visible(List<CollectionDefinition> collections, List<String> closedPaths) {}

    /** For {@link Catalogue}. The caller gets no more than they may see themselves. */
    @PermitAll
    @TransactionAttribute(SUPPORTS)
    public Visible seenBy(Visibility wanted) {
        Visibility audience = currentUser.maySee(wanted) ? wanted : currentUser.audience();
        List<CollectionDefinition> collections = new ArrayList<>();
        List<String> closedPaths = new ArrayList<>();
        for (CollectionDefinition collection : rows.allForStaff()) {
            if (audience.isWithin(collection.settings().visibility())) {
                collections.add(collection.seenBy(audience));
            } else {
                Collections.addAll(closedPaths, collection.path(), "/catalogue/" + collection.slug());
            }
        }
        return new Visible(List.copyOf(collections), List.copyOf(closedPaths));
    }

    /** As they are now, where {@link Catalogue} has them as they were when the request first asked. */
    @RolesAllowed(Roles.EDITOR)
    @TransactionAttribute(SUPPORTS)
    public List<CollectionDefinition> allForStaff() {
        return rows.allForStaff();
    }

    /** As staff see it. Inside a transaction, the result cannot change before the commit. */
    @RolesAllowed(Roles.EDITOR)
    @TransactionAttribute(SUPPORTS)
    public CollectionDefinition get(long id) {
        return allForStaff().stream()
                .filter(collection -> collection.id() == id)
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }

    /** For a write that was validated outside its transaction: fails if the collection has changed since. */
    @RolesAllowed(Roles.EDITOR)
    @TransactionAttribute(MANDATORY)
    public void requireUnchanged(CollectionDefinition collection) {
        if (!get(collection.id()).equals(collection)) {
            throw new InvalidException(Message.of("collection.changed"));
        }
    }

    /** The slug is made once, so that addresses outlive a change of name. */
    public CollectionDefinition create(CollectionLabels labels, CollectionSettings settings) {
        check(0, labels);
        Set<String> taken =
                allForStaff().stream().map(CollectionDefinition::slug).collect(Collectors.toSet());
        ItemCollection collection =
                new ItemCollection(Slugs.unique(labels.items(), "collection", taken::contains), labels, settings);
        audit.record(AuditArea.COLLECTION, AuditAction.CREATED, labels.items());
        em.persist(collection);
        em.flush();
        return collection.definition();
    }

    public void update(
            long id, long version, CollectionLabels labels, CollectionSettings settings, Presentation presentation) {
        ItemCollection collection = find(id);
        collection.requireVersion(version);
        check(id, labels);
        CollectionSettings before = collection.definition().settings();
        collection.change(labels, settings);
        collection.present(presentation);
        changes.fire(new CollectionChanged(before, collection.definition()));
        audit.record(
                AuditArea.COLLECTION,
                AuditAction.CHANGED,
                labels.items()
                        + (before.visibility() == settings.visibility()
                                ? ""
                                : " → " + settings.visibility().label()));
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
        boolean taken = allForStaff().stream()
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
