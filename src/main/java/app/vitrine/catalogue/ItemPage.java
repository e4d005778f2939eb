package app.vitrine.catalogue;

import app.vitrine.platform.web.Address;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** An item's public page. */
@Named
@RequestScoped
@Route(path = "/catalogue/{collection}/{id}", view = "/catalogue/item.xhtml")
public class ItemPage implements Page {
    @Inject
    private Catalogue catalogue;

    @Inject
    private ItemService items;

    private ItemDetail item;

    @Override
    public void load(Address address) {
        item = items.show(catalogue.collectionAt(address), address.id());
    }

    public ItemDetail getItem() {
        return item;
    }
}
