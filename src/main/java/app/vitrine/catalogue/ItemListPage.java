package app.vitrine.catalogue;

import app.vitrine.platform.database.Slice;
import app.vitrine.platform.web.Address;
import app.vitrine.platform.web.Page;
import jakarta.inject.Inject;
import java.util.List;

/** What the public cards and the admin's table share: a collection's items, filtered by the address and paged. */
public abstract class ItemListPage implements Page {
    private final int pageSize;

    @Inject
    private Catalogue catalogue;

    @Inject
    private ItemListService itemLists;

    @Inject
    private MakerService makerService;

    private CollectionDefinition collection;
    private ItemFilter filter;
    private Slice<ItemSummary> items;
    private List<MakerSummary> makers;

    ItemListPage(int pageSize) {
        this.pageSize = pageSize;
    }

    @Override
    public void load(Address address) {
        collection = catalogue.collectionAt(address);
        filter = ItemFilter.of(address);
        items = itemLists.list(collection, filter, address.page(), pageSize);
        makers = makerService.all(collection).stream()
                .filter(maker -> maker.items() > 0)
                .toList();
    }

    public CollectionDefinition getCollection() {
        return collection;
    }

    public ItemFilter getFilter() {
        return filter;
    }

    public Slice<ItemSummary> getItems() {
        return items;
    }

    public List<MakerSummary> getMakers() {
        return makers;
    }
}
