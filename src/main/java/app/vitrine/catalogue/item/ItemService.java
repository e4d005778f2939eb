package app.vitrine.catalogue.item;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.account.CurrentUser;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.catalogue.Item;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemDraft;
import app.vitrine.catalogue.ItemPicture;
import app.vitrine.catalogue.ItemRows;
import app.vitrine.catalogue.store.ItemWriter;
import app.vitrine.catalogue.store.Origin;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.site.audit.AuditAction;
import app.vitrine.site.audit.AuditArea;
import app.vitrine.site.audit.AuditLog;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;

/** Shows, adds, changes and duplicates one item. */
@Stateless
@RolesAllowed(Roles.EDITOR)
@TransactionAttribute(SUPPORTS)
public class ItemService {

    @Inject
    private ItemWriter writer;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private CollectionService collections;

    @Inject
    private ItemRows rows;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private AuditLog audit;

    /** As the collection's reader sees it. Throws {@link NotFoundException} if they cannot open it. */
    @PermitAll
    public ItemDetail get(CollectionDefinition collection, long id) {
        return find(collection, id).orElseThrow(NotFoundException::new);
    }

    public Optional<ItemDetail> find(CollectionDefinition collection, long id) {
        return rows.details(collection, List.of(id)).stream().findFirst();
    }

    public long add(CollectionDefinition collection, ItemDraft draft) {
        return insert(collection, Item.of(collection, draft));
    }

    public void update(CollectionDefinition collection, long id, long version, ItemDraft draft) {
        Item edited = Item.of(collection, draft);
        transaction.run(() -> {
            collections.requireUnchanged(collection);
            ItemDetail stored = get(collection, id);
            stored.requireVersion(version);
            save(stored, edited.withTrashed(stored.summary().trashed()));
        });
    }

    /** Adds pictures after the item's own, and returns its title. */
    public String addPictures(CollectionDefinition collection, long id, List<ItemPicture> added) {
        return transaction.get(() -> {
            ItemDetail stored = get(collections.get(collection.id()), id);
            save(stored, stored.item().withMorePictures(added));
            return stored.summary().title();
        });
    }

    /** The copy is not validated, as the rules may be newer than the item. */
    public long duplicate(CollectionDefinition collection, long id) {
        return insert(collection, get(collection, id).item().copy());
    }

    private long insert(CollectionDefinition collection, Item item) {
        return transaction.get(() -> {
            collections.requireUnchanged(collection);
            audit.record(AuditArea.ITEM, AuditAction.CREATED, collection.titleOf(item));
            return writer.add(collection, List.of(item), Origin.of(currentUser.requireCaller()))
                    .get(0);
        });
    }

    private void save(ItemDetail stored, Item item) {
        CollectionDefinition collection = stored.summary().collection();
        writer.update(collection, List.of(new ItemWriter.Edit(stored, item)), Origin.of(currentUser.requireCaller()));
        audit.record(AuditArea.ITEM, AuditAction.CHANGED, collection.titleOf(item));
    }
}
