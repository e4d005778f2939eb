package app.vitrine.catalogue.item;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.account.CurrentUser;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.catalogue.Item;
import app.vitrine.catalogue.ItemContent;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemDraft;
import app.vitrine.catalogue.ItemPicture;
import app.vitrine.catalogue.ItemRows;
import app.vitrine.catalogue.ItemStore;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.history.ChangeLog;
import app.vitrine.catalogue.history.ItemSnapshot;
import app.vitrine.catalogue.history.Origin;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.text.Markdown;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.site.audit.AuditAction;
import app.vitrine.site.audit.AuditArea;
import app.vitrine.site.audit.AuditLog;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Shows, adds, changes and duplicates one item. */
@Stateless
@RolesAllowed(Roles.EDITOR)
@TransactionAttribute(SUPPORTS)
public class ItemService {
    @PersistenceContext
    private EntityManager em;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private CollectionService collections;

    @Inject
    private ItemRows rows;

    @Inject
    private ItemStore store;

    @Inject
    private ChangeLog changeLog;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private AuditLog audit;

    /** For its public page, so without private values whoever asks. Editors may preview a hidden item. */
    @PermitAll
    public ItemDetail show(CollectionDefinition collection, long id) {
        ItemDetail item = edit(collection.withoutPrivateFields(), id);
        if (!currentUser.maySee(collection.settings().visibility())
                || item.summary().trashed()
                || (!item.summary().published() && !currentUser.isEditor())) {
            throw new NotFoundException();
        }
        return item.forReaders();
    }

    public ItemDetail edit(CollectionDefinition collection, long id) {
        return find(collection, id).orElseThrow(NotFoundException::new);
    }

    public Optional<ItemDetail> find(CollectionDefinition collection, long id) {
        return rows.details(collection, List.of(id)).stream().findFirst();
    }

    public long add(CollectionDefinition collection, ItemDraft draft) {
        ItemContent content = ItemContent.of(collection, draft);
        return transaction.get(() -> insert(collection, content));
    }

    public void update(CollectionDefinition collection, long id, long version, ItemDraft draft) {
        ItemContent content = ItemContent.of(collection, draft);
        transaction.run(() -> {
            collections.requireUnchanged(collection);
            Item item = entity(collection, id);
            item.requireVersion(version);
            ItemDetail stored = edit(collection, id);
            log(stored, ItemSnapshot.between(stored, draft));
            store.update(collection, item, content);
            audit.record(AuditArea.ITEM, AuditAction.CHANGED, collection.titleOf(draft));
        });
    }

    /** Adds pictures after the item's own. Nothing else is validated, as the rules may be newer than the item. */
    public void addPictures(ItemDetail item, List<ItemPicture> added) {
        ItemSummary summary = item.summary();
        if (summary.pictures().size() + added.size() > ItemDraft.MAX_PICTURES) {
            throw new InvalidException(Message.of("item.pictures.tooMany", ItemDraft.MAX_PICTURES));
        }
        transaction.run(() -> {
            Item stored = entity(summary.collection(), summary.id());
            stored.requireVersion(item.version());
            log(item, ItemSnapshot.beforeAdding(item, item.toDraft()));
            em.lock(stored, LockModeType.OPTIMISTIC_FORCE_INCREMENT);
            store.addPictures(collections.get(summary.collection().id()), Map.of(summary.id(), added));
            audit.record(AuditArea.ITEM, AuditAction.CHANGED, summary.title());
        });
    }

    /** The copy starts hidden. It is not validated, as the rules may be newer than the item. */
    public long duplicate(CollectionDefinition collection, long id) {
        ItemDetail original = edit(collection, id);
        ItemSummary item = original.summary();
        String suffix = " " + Message.of("item.copy").text();
        String name = Text.shorten(item.name(), ItemDraft.MAX_NAME_LENGTH - suffix.length() - 1) + suffix;
        ItemDraft copy = new ItemDraft(
                item.makers(), name, Map.of(), item.refs(), original.description(), item.pictures(), false);
        ItemContent content = new ItemContent(
                copy, item.values(), Markdown.stored(original.description(), original.descriptionHtml()));
        return transaction.get(() -> insert(collection, content));
    }

    private long insert(CollectionDefinition collection, ItemContent content) {
        collections.requireUnchanged(collection);
        long id = store.add(collection, content);
        changeLog.addCreated(Origin.of(currentUser.requireCaller()), List.of(id));
        audit.record(AuditArea.ITEM, AuditAction.CREATED, collection.titleOf(content.draft()));
        return id;
    }

    private void log(ItemDetail item, ItemSnapshot earlier) {
        changeLog.add(Origin.of(currentUser.requireCaller()), List.of(ChangeLog.Entry.of(item, earlier)));
    }

    private Item entity(CollectionDefinition collection, long id) {
        Item item = em.find(Item.class, id);
        if (item == null || item.collectionId() != collection.id()) {
            throw new NotFoundException();
        }
        return item;
    }
}
