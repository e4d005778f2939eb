package app.vitrine.catalogue.browse;

import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.http.Address;
import app.vitrine.search.Fragment;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;

/** What the public cards and the admin's table share: a collection's items, narrowed by the address and paged. */
public abstract class ItemListPage implements Page {
    private final int pageSize;

    @Inject
    private Catalogue catalogue;

    @Inject
    private ItemListService lists;

    @Inject
    private FacetService facets;

    private ItemQuery query;
    private ItemMatches matches;
    private Slice<ItemSummary> items;
    private Map<Long, List<Fragment>> snippets;
    private FilterPanel panel;

    protected ItemListPage(int pageSize) {
        this.pageSize = pageSize;
    }

    protected abstract Scope scope(Address address);

    @Override
    public void load(Address address) {
        query = ItemQuery.of(catalogue.collectionAt(address), scope(address), address);
        ItemQuery.requireShort(address);
        matches = lists.matchForgivingly(query);
        query = matches.query();
        items = rows(address.page(), pageSize);
        snippets = lists.snippets(query, items.rows());
        panel = FilterPanel.of(matches, address, facets);
    }

    protected Slice<ItemSummary> rows(int page, int size) {
        return lists.list(matches, page, size);
    }

    protected ItemMatches matches() {
        return matches;
    }

    public CollectionDefinition getCollection() {
        return query.collection();
    }

    public ItemQuery getQuery() {
        return query;
    }

    public Slice<ItemSummary> getItems() {
        return items;
    }

    public Map<Long, List<Fragment>> getSnippets() {
        return snippets;
    }

    public FilterPanel getPanel() {
        return panel;
    }
}
