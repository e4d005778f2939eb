package app.vitrine.catalogue;

import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Address;
import app.vitrine.platform.web.EditPage;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Route;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    private MakerService makerService;

    @Inject
    private Exchange exchange;

    private final Map<String, String> values = new HashMap<>();
    private CollectionDefinition collection;
    private List<MakerSummary> makers;
    private @Nullable ItemSummary item;
    private String maker = "";
    private String name = "";
    private String imageUrl = "";
    private String description = "";

    @Override
    public void load(Address address) {
        collection = catalogue.collectionAt(address);
        makers = makerService.all(collection);
        if (address.has("id")) {
            fill(items.get(collection, address.id()));
        }
    }

    private void fill(ItemDetail stored) {
        ItemSummary summary = stored.summary();
        item = summary;
        setVersion(stored.version());
        maker = summary.maker();
        name = summary.name();
        imageUrl = summary.imageUrl();
        description = stored.description();
        collection
                .fields()
                .forEach(field -> values.put(field.slug(), summary.values().getOrDefault(field.id(), "")));
    }

    public void save() {
        ItemDraft draft = new ItemDraft(maker, name, values, imageUrl, description);
        if (item == null) {
            items.add(collection, draft);
        } else {
            items.update(collection, item.id(), getVersion(), draft);
        }
        exchange.redirect(
                collection.adminPath(), Message.of(item == null ? "notice.added" : "notice.saved", draft.title()));
    }

    public CollectionDefinition getCollection() {
        return collection;
    }

    public List<MakerSummary> getMakers() {
        return makers;
    }

    public @Nullable ItemSummary getItem() {
        return item;
    }

    public Map<String, String> getValues() {
        return values;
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
}
