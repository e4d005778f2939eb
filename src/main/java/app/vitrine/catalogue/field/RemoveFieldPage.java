package app.vitrine.catalogue.field;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.form.Confirmation;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** Asks before a field is removed, and says how many values go with it. */
@Named
@RequestScoped
@Route(path = "/admin/collections/{id}/fields/{field}/remove", view = "/admin/collections/remove-field.xhtml")
public class RemoveFieldPage implements Page {
    @Inject
    private CollectionService collections;

    @Inject
    private FieldService fields;

    @Inject
    private Exchange exchange;

    private CollectionDefinition collection;
    private FieldDefinition field;
    private long values;

    @Override
    public void load(Address address) {
        collection = collections.get(address.id());
        field = fields.get(collection, Address.parseId(address.variable("field")))
                .value();
        values = fields.countValues(field.id());
    }

    public void delete() {
        getConfirmation().require(exchange.form());
        fields.remove(collection.id(), field.id());
        exchange.redirect(collection.designPath(), Message.of("notice.deleted", field.label()));
    }

    public CollectionDefinition getCollection() {
        return collection;
    }

    public FieldDefinition getField() {
        return field;
    }

    public long getValues() {
        return values;
    }

    public Confirmation getConfirmation() {
        return Confirmation.of(values);
    }
}
