package app.vitrine.catalogue.item;

import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.browse.ItemQuery;
import app.vitrine.catalogue.browse.Scope;
import app.vitrine.catalogue.bulk.BulkAction;
import app.vitrine.catalogue.bulk.BulkService;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** Asks before an item goes to the trash. */
@Named
@RequestScoped
@Route(path = "/admin/catalogue/{collection}/{id}/delete", view = "/admin/catalogue/delete.xhtml")
public class DeleteItemPage implements Page {
    @Inject
    private Catalogue catalogue;

    @Inject
    private ItemService items;

    @Inject
    private BulkService bulk;

    @Inject
    private Exchange exchange;

    private ItemSummary item;

    @Override
    public void load(Address address) {
        item = items.get(catalogue.collectionAt(address), address.id()).summary();
    }

    public void delete() {
        bulk.apply(ItemQuery.of(item.collection(), Scope.ALL).only(List.of(item.id())), BulkAction.TRASH);
        exchange.redirect(item.collection().adminPath(), Message.of("item.trashed", item.title()));
    }

    public ItemSummary getItem() {
        return item;
    }
}
