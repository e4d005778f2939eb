package app.vitrine.catalogue;

import app.vitrine.platform.database.Slice;
import app.vitrine.platform.web.Address;
import app.vitrine.platform.web.Page;
import jakarta.inject.Inject;

/** A page that asks before something is done to the items that its address selects. */
public abstract class SelectionPage implements Page {
    private static final int NAMED = 10;

    @Inject
    private Catalogue catalogue;

    @Inject
    private ItemListService lists;

    private ItemQuery selection;
    private Slice<ItemSummary> items;
    private String back;

    @Override
    public void load(Address address) {
        selection = ItemQuery.of(catalogue.collectionAt(address), scope(address), address);
        items = lists.list(lists.match(selection), 1, NAMED);
        back = address.without("id").linkAt(selection.collection().adminPath());
    }

    abstract Scope scope(Address address);

    /** "3 bikes". */
    public String getCount() {
        return selection.collection().words().count(items.total());
    }

    public ItemQuery getSelection() {
        return selection;
    }

    public Slice<ItemSummary> getItems() {
        return items;
    }

    public String getBack() {
        return back;
    }
}
