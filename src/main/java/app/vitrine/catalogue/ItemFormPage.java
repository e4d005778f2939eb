package app.vitrine.catalogue;

import static java.util.Objects.requireNonNull;

import app.vitrine.media.PictureService;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Address;
import app.vitrine.platform.web.EditPage;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Route;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
    private MakerService makerService;

    @Inject
    private PictureService pictureService;

    @Inject
    private Exchange exchange;

    private CollectionDefinition collection;
    private List<String> makers;
    private List<FieldInput> inputs;
    private PictureRows pictures;
    private @Nullable ItemSummary item;
    private String maker = "";
    private String name = "";
    private String imageUrl = "";
    private String description = "";
    private boolean published = true;

    @Override
    public void load(Address address) {
        collection = catalogue.collectionAt(address);
        makers = makerService.suggestions(collection);
        if (address.has("id")) {
            fill(items.edit(collection, address.id()));
        }
        ItemValues values = item == null ? ItemValues.NONE : item.values();
        inputs = collection.fields().stream()
                .map(field -> new FieldInput(field, values.get(field)))
                .toList();
        pictures = new PictureRows(item == null ? List.of() : item.pictures(), exchange.form(), pictureService);
    }

    private void fill(ItemDetail stored) {
        item = stored.summary();
        setVersion(stored.version());
        maker = item.maker();
        name = item.name();
        imageUrl = item.imageUrl();
        description = stored.description();
        published = item.published();
    }

    public void save() {
        pictures.upload(exchange.form().uploads(), pictureService);
        Map<String, List<String>> values = inputs.stream()
                .collect(Collectors.toMap(input -> input.getField().slug(), FieldInput::typed));
        ItemDraft draft = new ItemDraft(maker, name, values, imageUrl, description, pictures.kept(), published);
        long id;
        if (item == null) {
            id = items.add(collection, draft);
        } else {
            id = item.id();
            items.update(collection, id, getVersion(), draft);
        }
        if (exchange.form().uploads().isEmpty()) {
            exchange.redirect(
                    collection.adminPath(), Message.of(item == null ? "notice.added" : "notice.saved", draft.title()));
        } else {
            // New pictures can be described and put in order only now.
            exchange.redirect(collection.adminPath() + "/" + id, Message.of("item.savedWithPictures", draft.title()));
        }
    }

    public void duplicate() {
        long copy = items.duplicate(collection, requireNonNull(item).id());
        exchange.redirect(collection.adminPath() + "/" + copy, Message.of("item.duplicated"));
    }

    public void restore() {
        ItemSummary trashed = requireNonNull(item);
        bulk.apply(ItemQuery.of(collection, Scope.TRASH).only(List.of(trashed.id())), BulkAction.RESTORE);
        exchange.redirect(trashed.adminPath(), Message.of("item.restored", trashed.title()));
    }

    public CollectionDefinition getCollection() {
        return collection;
    }

    public List<String> getMakers() {
        return makers;
    }

    public List<FieldInput> getInputs() {
        return inputs;
    }

    public PictureRows getPictures() {
        return pictures;
    }

    public @Nullable ItemSummary getItem() {
        return item;
    }

    public String getMaker() {
        return maker;
    }

    public void setMaker(String maker) {
        this.maker = maker;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getImageUrl() {
        return imageUrl;
    }

    public void setImageUrl(String imageUrl) {
        this.imageUrl = imageUrl;
    }

    public String getDescription() {
        return description;
    }

    public void setDescription(String description) {
        this.description = description;
    }

    public boolean isPublished() {
        return published;
    }

    public void setPublished(boolean published) {
        this.published = published;
    }
}
