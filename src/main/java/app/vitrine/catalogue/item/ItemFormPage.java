package app.vitrine.catalogue.item;

import static java.util.Objects.requireNonNull;

import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemDraft;
import app.vitrine.catalogue.ItemPicture;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.PictureRefs;
import app.vitrine.catalogue.browse.ItemQuery;
import app.vitrine.catalogue.browse.Scope;
import app.vitrine.catalogue.bulk.BulkAction;
import app.vitrine.catalogue.bulk.BulkService;
import app.vitrine.catalogue.bulk.TermService;
import app.vitrine.catalogue.maker.MakerService;
import app.vitrine.catalogue.type.FieldInput;
import app.vitrine.media.PictureService;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.EditPage;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.form.NewForms;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one form that adds and edits an item. */
@Named
@RequestScoped
@Route(
        path = {"/admin/catalogue/{collection}/new", "/admin/catalogue/{collection}/{id}"},
        view = "/admin/catalogue/form.xhtml")
public class ItemFormPage extends EditPage {
    @Inject
    private Catalogue catalogue;

    @Inject
    private ItemService items;

    @Inject
    private BulkService bulk;

    @Inject
    private MakerService makers;

    @Inject
    private TermService terms;

    @Inject
    private PictureService pictureService;

    @Inject
    private Exchange exchange;

    @Inject
    private NewForms newForms;

    private CollectionDefinition collection;
    private ItemFields fields;
    private PictureRows pictures;
    private @Nullable ItemSummary item;

    /** The item that this form has added already, if the owner came back to it with the browser's Back button. */
    private @Nullable ItemSummary added;

    /** Whether the form asks if it is a correction of that item, or another one. */
    private boolean asking;

    @Override
    public void load(Address address) {
        collection = catalogue.collectionAt(address);
        ItemDraft draft = address.has("id") ? loadStored(address.id()) : loadNew(address);
        List<FieldInput> inputs = collection.fields().stream()
                .map(field -> new FieldInput(field, draft.valuesOf(field), terms.suggestions(field)))
                .toList();
        fields = new ItemFields(draft, makers.suggestions(collection), inputs);
        pictures = new PictureRows(draft.pictures(), exchange.form(), pictureService);
    }

    private ItemDraft loadStored(long id) {
        ItemDetail stored = items.get(collection, id);
        item = stored.summary();
        setVersion(stored.version());
        return stored.toDraft();
    }

    /** A link from the tray names a picture and a name for the new item. */
    private ItemDraft loadNew(Address address) {
        exchange.keepInHistory();
        added = created()
                .flatMap(created -> items.find(collection, created.id()))
                .map(ItemDetail::summary)
                .filter(found -> !found.trashed())
                .orElse(null);
        asking = added != null && !exchange.form().fields().containsKey("do-save");
        List<ItemPicture> suggested =
                pictureService
                        .find(address.parameters("picture").stream()
                                .map(Address::parseId)
                                .toList())
                        .values()
                        .stream()
                        .map(picture -> ItemPicture.of(picture, ""))
                        .toList();
        return new ItemDraft(List.of(), address.parameter("name"), Map.of(), PictureRefs.NONE, "", suggested, true);
    }

    public void save() {
        ItemDraft draft = draft(added == null ? List.of() : added.pictures());
        String title = collection.titleOf(draft);
        if (item != null) {
            items.update(collection, item.id(), getVersion(), draft);
            leave(item.id(), "notice.saved", title);
        } else if (added == null) {
            add(draft);
        } else if (created().orElseThrow().hasAnyOf(title)) {
            correct(draft, "item.savedAgain");
        } else {
            // Under another title it may be a correction or the next item, and a wrong guess would lose one of them.
            asking = true;
            throw new InvalidException(Message.of("item.addedBefore", added.title()));
        }
    }

    public void correctAdded() {
        correct(draft(requireNonNull(added).pictures()), "notice.saved");
    }

    public void addAnother() {
        add(draft(List.of()));
    }

    /** Saves the form first, so that its changes reach both the original and the copy. */
    public void duplicate() {
        long id = requireNonNull(item).id();
        items.update(collection, id, getVersion(), draft(List.of()));
        exchange.redirect(
                collection.adminPath() + "/" + items.duplicate(collection, id), Message.of("item.duplicated"));
    }

    public void restore() {
        ItemSummary trashed = requireNonNull(item);
        bulk.apply(ItemQuery.of(collection, Scope.TRASH).only(List.of(trashed.id())), BulkAction.RESTORE);
        exchange.redirect(trashed.adminPath(), Message.of("item.restored", trashed.title()));
    }

    private void add(ItemDraft draft) {
        long id = items.add(collection, draft);
        newForms.remember(exchange.getFormId(), id, 1, collection.titleOf(draft));
        leave(id, "notice.added", collection.titleOf(draft));
    }

    /** After a conflict, the form's version is the later one. */
    private void correct(ItemDraft draft, String notice) {
        long id = requireNonNull(added).id();
        items.update(
                collection, id, Math.max(getVersion(), created().orElseThrow().version()), draft);
        newForms.remember(exchange.getFormId(), id, items.get(collection, id).version(), collection.titleOf(draft));
        leave(id, notice, collection.titleOf(draft));
    }

    private Optional<NewForms.Created> created() {
        return newForms.find(exchange.getFormId());
    }

    /** The browser may not restore the pictures of a form that it goes back to, so the {@code earlier} ones stay. */
    private ItemDraft draft(List<ItemPicture> earlier) {
        pictures.upload(exchange.form(), pictureService);
        return fields.toDraft(exchange.form(), pictures.kept(earlier, pictureService));
    }

    private void leave(long id, String notice, String title) {
        if (exchange.form().uploads().isEmpty()) {
            exchange.redirect(collection.adminPath(), Message.of(notice, title));
        } else {
            // New pictures can be described and put in order only now.
            exchange.redirect(collection.adminPath() + "/" + id, Message.of("item.savedWithPictures", title));
        }
    }

    public CollectionDefinition getCollection() {
        return collection;
    }

    public ItemFields getFields() {
        return fields;
    }

    public PictureRows getPictures() {
        return pictures;
    }

    public @Nullable ItemSummary getItem() {
        return item;
    }

    public boolean isAsking() {
        return asking;
    }
}
