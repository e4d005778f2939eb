package app.vitrine.catalogue.field;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.catalogue.CollectionSettings;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.EditPage;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** Where a collection takes enquiries and sells, or stops. */
@Named
@RequestScoped
@Route(path = "/admin/collections/{id}/selling", view = "/admin/collections/selling.xhtml")
public class SellingPage extends EditPage {
    @Inject
    private CollectionService collections;

    @Inject
    private SellingService selling;

    @Inject
    private Exchange exchange;

    private CollectionDefinition collection;
    private boolean enquiries;
    private boolean sells;
    private boolean soldListed;
    private boolean soldPriced;

    @Override
    public void load(Address address) {
        collection = collections.get(address.id());
        setVersion(collection.version());
        enquiries = collection.settings().enquiries();
        sells = collection.sells();
        soldListed = collection.settings().sold().listed();
        soldPriced = collection.settings().sold().priced();
    }

    public void save() {
        CollectionSettings settings =
                collection.settings().with(enquiries, new CollectionSettings.SoldItems(soldListed, soldPriced));
        selling.update(collection.id(), getVersion(), collection.labels(), settings, sells);
        exchange.redirect(
                collection.adminPath(),
                Message.of("notice.saved", collection.labels().items()));
    }

    public CollectionDefinition getCollection() {
        return collection;
    }

    public boolean isEnquiries() {
        return enquiries;
    }

    public void setEnquiries(boolean enquiries) {
        this.enquiries = enquiries;
    }

    public boolean isSells() {
        return sells;
    }

    public void setSells(boolean sells) {
        this.sells = sells;
    }

    public boolean isSoldListed() {
        return soldListed;
    }

    public void setSoldListed(boolean soldListed) {
        this.soldListed = soldListed;
    }

    public boolean isSoldPriced() {
        return soldPriced;
    }

    public void setSoldPriced(boolean soldPriced) {
        this.soldPriced = soldPriced;
    }
}
