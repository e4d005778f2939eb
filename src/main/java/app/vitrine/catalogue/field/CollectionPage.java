package app.vitrine.catalogue.field;

import static java.util.Objects.requireNonNull;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionLabels;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.catalogue.CollectionSettings;
import app.vitrine.media.PictureService;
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

/** Creates a collection, or edits all its settings and the order of its fields. */
@Named
@RequestScoped
@Route(
        path = {
            "/admin/collections/new",
            "/admin/collections/{id}",
            "/admin/collections/{id}/page",
            "/admin/collections/{id}/selling"
        },
        view = "/admin/collections/form.xhtml")
public class CollectionPage extends EditPage {
    @Inject
    private CollectionService collections;

    @Inject
    private SellingService selling;

    @Inject
    private FieldService fields;

    @Inject
    private PictureService pictures;

    @Inject
    private Exchange exchange;

    private @Nullable CollectionDefinition collection;
    private CollectionForm form;

    @Override
    public void load(Address address) {
        if (address.has("id")) {
            collection = collections.get(address.id());
            setVersion(collection.version());
            form = new CollectionForm(collection, pictures);
        } else {
            form = new CollectionForm(
                    new CollectionDefinition(CollectionLabels.blank(), CollectionSettings.DEFAULT, List.of()),
                    pictures);
            // They are not asked for, and are guessed from what is typed.
            form.setItem("");
            form.setMakers("");
        }
    }

    public void save() {
        CollectionLabels labels = form.labels();
        if (collection == null) {
            exchange.redirect(
                    collections.create(labels, form.settings()).designPath(),
                    Message.of("collection.created", labels.items()));
        } else {
            selling.update(
                    collection.id(),
                    getVersion(),
                    labels,
                    form.settings(),
                    form.presentation(exchange.form()),
                    form.isSells());
            exchange.redirect(collection.designPath(), Message.of("notice.saved", labels.items()));
        }
    }

    public void move(long fieldId, boolean up) {
        CollectionDefinition owner = requireNonNull(collection);
        fields.move(owner.id(), fieldId, up);
        exchange.redirect(owner.designPath(), Message.of("field.moved"));
    }

    public List<WhoSeesWhat> getAudiences() {
        return WhoSeesWhat.in(requireNonNull(collection));
    }

    public @Nullable CollectionDefinition getCollection() {
        return collection;
    }

    public CollectionForm getForm() {
        return form;
    }
}
