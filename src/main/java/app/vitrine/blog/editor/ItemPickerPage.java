package app.vitrine.blog.editor;

import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.browse.ItemListService;
import app.vitrine.catalogue.browse.ItemQuery;
import app.vitrine.catalogue.browse.Scope;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import app.vitrine.search.SearchQuery;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** Finds an item's address, for its card in a post. The editor's script uses it too. */
@Named
@RequestScoped
@Route(path = "/write/items", view = "/write/items.xhtml")
public class ItemPickerPage implements Page {
    private static final int FROM_EACH_COLLECTION = 12;

    @Inject
    private Catalogue catalogue;

    @Inject
    private ItemListService lists;

    private List<ItemSummary> items;

    @Override
    public void load(Address address) {
        items = catalogue.getCollections().stream()
                .flatMap(collection -> find(collection, address).stream())
                .toList();
    }

    private List<ItemSummary> find(CollectionDefinition collection, Address address) {
        return SearchQuery.of(address).given()
                ? lists.list(lists.match(ItemQuery.of(collection, Scope.PUBLIC, address)), 1, FROM_EACH_COLLECTION)
                        .rows()
                : lists.newest(collection, FROM_EACH_COLLECTION, false);
    }

    public List<ItemSummary> getItems() {
        return items;
    }
}
