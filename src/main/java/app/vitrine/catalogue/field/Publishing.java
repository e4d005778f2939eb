package app.vitrine.catalogue.field;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.form.Confirmation;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** The buttons above a collection that only staff can see yet: one publishes it, and others hide or show a field. */
@Named
@RequestScoped
public class Publishing {
    @Inject
    private Catalogue catalogue;

    @Inject
    private CollectionService collections;

    @Inject
    private FieldService fields;

    @Inject
    private Exchange exchange;

    private CollectionDefinition collection;

    @PostConstruct
    void load() {
        collection = catalogue.collectionAt(exchange.getAddress());
    }

    public void publish() {
        getConfirmation().require(exchange.form());
        collections.update(
                collection.id(),
                collection.version(),
                collection.labels(),
                collection.settings().withVisibility(Visibility.PUBLIC),
                collection.presentation());
        exchange.redirect(
                collection.path(),
                Message.of("publishing.done", collection.labels().items()));
    }

    public void setPrivate(FieldDefinition field, boolean secret) {
        fields.setAudience(collection.id(), field.id(), secret ? Visibility.STAFF : Visibility.PUBLIC);
        exchange.redirect(
                exchange.getAddress().bare(),
                Message.of(secret ? "publishing.hidden" : "publishing.shown", field.label()));
    }

    /** Of the fields that publishing would make public. */
    public Confirmation getConfirmation() {
        return Confirmation.of(getShown().stream().map(FieldDefinition::id).toList());
    }

    public List<FieldDefinition> getShown() {
        return collection.seenBy(Visibility.PUBLIC).fields();
    }

    public List<FieldDefinition> getHidden() {
        return collection.fields().stream().filter(field -> !field.isPublic()).toList();
    }
}
