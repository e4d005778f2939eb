package app.vitrine.catalogue;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.platform.Roles;
import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.problem.NotFoundException;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import org.jspecify.annotations.Nullable;

/** Shows, adds, changes and deletes one item. */
@Stateless
@RolesAllowed(Roles.EDITOR)
public class ItemService {
    @PersistenceContext
    private EntityManager em;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private MakerService makers;

    @PermitAll
    @TransactionAttribute(SUPPORTS)
    public ItemDetail get(CollectionDefinition collection, long id) {
        return find(collection, id).detail(collection);
    }

    @TransactionAttribute(SUPPORTS)
    public long add(CollectionDefinition collection, ItemDraft draft) {
        Item.Content content = Item.Content.of(collection, draft);
        return transaction.get(() -> {
            Item item = new Item(collection.id(), maker(collection, draft), content);
            em.persist(item);
            em.flush();
            return item.id();
        });
    }

    @TransactionAttribute(SUPPORTS)
    public void update(CollectionDefinition collection, long id, long version, ItemDraft draft) {
        Item.Content content = Item.Content.of(collection, draft);
        transaction.run(() -> {
            Item item = find(collection, id);
            item.requireVersion(version);
            item.change(maker(collection, draft), content);
        });
    }

    public void delete(CollectionDefinition collection, long id) {
        em.remove(find(collection, id));
    }

    private @Nullable Maker maker(CollectionDefinition collection, ItemDraft draft) {
        return draft.maker().isEmpty() ? null : makers.findOrAdd(collection, draft.maker());
    }

    private Item find(CollectionDefinition collection, long id) {
        Item item = em.find(Item.class, id);
        if (item == null || item.collectionId() != collection.id()) {
            throw new NotFoundException();
        }
        return item;
    }
}
