package app.vitrine.catalogue.item;

import static java.util.Objects.requireNonNull;

import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemDraft;
import app.vitrine.catalogue.ItemPicture;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.ItemValues;
import app.vitrine.catalogue.PictureRefs;
import app.vitrine.catalogue.browse.ItemQuery;
import app.vitrine.catalogue.browse.Scope;
import app.vitrine.catalogue.bulk.BulkAction;
import app.vitrine.catalogue.bulk.BulkService;
import app.vitrine.catalogue.bulk.TermService;
import app.vitrine.catalogue.maker.MakerService;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldInput;
import app.vitrine.catalogue.type.value.ValueLists;
import app.vitrine.media.PictureService;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.web.EditPage;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
    private TermService terms;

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
                .map(field -> new FieldInput(field, values.get(field), terms.suggestions(field)))
                .toList();
        pictures = new PictureRows(item == null ? suggest(address) : item.pictures(), exchange.form(), pictureService);
    }

    /** A link from the tray names a picture and a name for the new item. */
    private List<ItemPicture> suggest(Address address) {
        name = address.parameter("name");
        return pictureService
                .find(address.parameters("picture").stream()
                        .map(Address::parseId)
                        .toList())
                .values()
                .stream()
                .map(picture -> ItemPicture.of(picture, ""))
                .toList();
    }

    private void fill(ItemDetail stored) {
        item = stored.summary();
        setVersion(stored.version());
        maker = item.maker();
        name = item.name();
        imageUrl = item.refs().urlLines();
        description = stored.description();
        published = item.published();
    }

    public void save() {
        long id = store();
        String title = collection.settings().titles().of(Text.line(maker), Text.line(name));
        if (exchange.form().uploads().isEmpty()) {
            exchange.redirect(
                    collection.adminPath(), Message.of(item == null ? "notice.added" : "notice.saved", title));
        } else {
            // New pictures can be described and put in order only now.
            exchange.redirect(collection.adminPath() + "/" + id, Message.of("item.savedWithPictures", title));
        }
    }

    /** Saves the form first, so that its changes reach both the original and the copy. */
    public void duplicate() {
        exchange.redirect(
                collection.adminPath() + "/" + items.duplicate(collection, store()), Message.of("item.duplicated"));
    }

    private long store() {
        pictures.upload(exchange.form().uploads(), pictureService);
        requireAFieldForAllThatWasTyped();
        inputs.forEach(input -> input.requireRoomFor(exchange.form()));
        Map<String, List<String>> values = inputs.stream()
                .collect(Collectors.toMap(input -> input.getField().slug(), FieldInput::typed));
        PictureRefs refs = (item == null ? PictureRefs.NONE : item.refs())
                .withUrls(imageUrl.lines().toList());
        ItemDraft draft = new ItemDraft(
                ValueLists.split(maker, item == null ? makers : item.makers()),
                name,
                values,
                refs,
                description,
                pictures.kept(pictureService),
                published);
        if (item == null) {
            return items.add(collection, draft);
        }
        items.update(collection, item.id(), getVersion(), draft);
        return item.id();
    }

    /** An admin may have removed a field while this form was open. */
    private void requireAFieldForAllThatWasTyped() {
        Set<String> known =
                collection.fields().stream().map(FieldDefinition::inputName).collect(Collectors.toSet());
        String orphaned = exchange.form().fields().entrySet().stream()
                .filter(sent ->
                        sent.getKey().startsWith(FieldDefinition.INPUT_PREFIX) && !known.contains(sent.getKey()))
                .flatMap(sent -> sent.getValue().stream())
                .filter(text -> !text.isBlank())
                .collect(Collectors.joining(", "));
        if (!orphaned.isEmpty()) {
            throw new InvalidException(Message.of("item.fieldRemoved", orphaned));
        }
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
