package app.vitrine.catalogue;

import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Address;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** Asks before an item is deleted. */
@Named
@RequestScoped
@Route(path = "/admin/catalogue/{collection}/{id}/delete", view = "/admin/catalogue/delete.xhtml")
public class DeleteItemPage implements Page {
    @Inject
    private Catalogue catalogue;

    @Inject
    private ItemService items;

    @Inject
    private Exchange exchange;

    private ItemSummary item;

    @Override
    public void load(Address address) {
        item = items.get(catalogue.collectionAt(address), address.id()).summary();
    }

    public void delete() {
        items.delete(item.collection(), item.id());
        exchange.redirect(item.collection().adminPath(), Message.of("notice.deleted", item.title()));
    }

    public ItemSummary getItem() {
        return item;
    }
}
