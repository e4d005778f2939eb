package app.vitrine.catalogue.field;

import static java.util.Objects.requireNonNull;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionLabels;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.catalogue.CollectionSettings;
import app.vitrine.catalogue.presentation.Titles;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.EditPage;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Creates a collection, or edits its labels and the order of its fields. */
@Named
@RequestScoped
@Route(
        path = {"/admin/collections/new", "/admin/collections/{id}"},
        view = "/admin/collections/form.xhtml")
public class CollectionPage extends EditPage {
    @Inject
    private CollectionService collections;

    @Inject
    private FieldService fields;

    @Inject
    private Exchange exchange;

    private @Nullable CollectionDefinition collection;
    private String items = "";
    private String item = "";
    private String makers = "";
    private String maker = Message.of("collection.maker.default").text();
    private String name = Message.of("collection.name.default").text();
    private boolean makerRequired;
    private Visibility visibility = CollectionSettings.DEFAULT.visibility();
    private Titles titles = CollectionSettings.DEFAULT.titles();

    @Override
    public void load(Address address) {
        if (address.has("id")) {
            collection = collections.get(address.id());
            setVersion(collection.version());
            CollectionLabels labels = collection.labels();
            items = labels.items();
            item = labels.item();
            makers = labels.makers();
            maker = labels.maker();
            name = labels.name();
            makerRequired = collection.settings().makerRequired();
            visibility = collection.settings().visibility();
            titles = collection.settings().titles();
        }
    }

    public void save() {
        CollectionLabels labels = new CollectionLabels(items, item, makers, maker, name);
        CollectionSettings settings = (collection == null ? CollectionSettings.DEFAULT : collection.settings())
                .with(visibility, titles, makerRequired);
        if (collection == null) {
            exchange.redirect(
                    collections.create(labels, settings).designPath(),
                    Message.of("collection.created", labels.items()));
        } else {
            collections.update(collection.id(), getVersion(), labels, settings);
            exchange.redirect(collection.designPath(), Message.of("notice.saved", labels.items()));
        }
    }

    public void move(long fieldId, boolean up) {
        CollectionDefinition owner = requireNonNull(collection);
        fields.move(owner.id(), fieldId, up);
        exchange.redirect(owner.designPath(), Message.of("field.moved"));
    }

    public @Nullable CollectionDefinition getCollection() {
        return collection;
    }

    public String getItems() {
        return items;
    }

    public void setItems(String items) {
        this.items = items;
    }

    public String getItem() {
        return item;
    }

    public void setItem(String item) {
        this.item = item;
    }

    public String getMakers() {
        return makers;
    }

    public void setMakers(String makers) {
        this.makers = makers;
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

    public boolean isMakerRequired() {
        return makerRequired;
    }

    public void setMakerRequired(boolean makerRequired) {
        this.makerRequired = makerRequired;
    }

    public List<Visibility> getVisibilities() {
        return List.of(Visibility.values());
    }

    public Visibility getVisibility() {
        return visibility;
    }

    public void setVisibility(Visibility visibility) {
        this.visibility = visibility;
    }

    public List<Titles> getAllTitles() {
        return List.of(Titles.values());
    }

    public Titles getTitles() {
        return titles;
    }

    public void setTitles(Titles titles) {
        this.titles = titles;
    }
}
