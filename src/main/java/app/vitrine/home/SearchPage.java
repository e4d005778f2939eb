package app.vitrine.home;

import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.browse.ItemListService;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import app.vitrine.search.SearchKind;
import app.vitrine.search.SearchQuery;
import app.vitrine.search.SearchResults;
import app.vitrine.search.SearchService;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Provider;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The search over the whole site. */
@Named
@RequestScoped
@Route(path = "/search", view = "/search.xhtml")
public class SearchPage implements Page {
    @Inject
    private SearchService search;

    @Inject
    private Provider<ItemListService> itemLists;

    private @Nullable SearchResults results;
    private Map<Long, ItemSummary> items = Map.of();
    private List<Section> sections = List.of();

    /** A collection in which some of the results are, and the address of just those. */
    public record Section(String label, int count, String link) {}

    @Override
    public void load(Address address) {
        if (!SearchQuery.of(address).given()) {
            return;
        }
        results = search.search(SearchQuery.of(address), address.page());
        List<Long> ids = results.idsOf(SearchKind.ITEM);
        if (!ids.isEmpty()) {
            items = itemLists.get().publicCards(ids);
        }
        if (results.hasItems()) {
            String query = "?q=" + Address.encode(results.query().text());
            sections = itemLists.get().countByCollection(results.query()).entrySet().stream()
                    .map(found -> new Section(
                            found.getKey().labels().items(),
                            found.getValue(),
                            found.getKey().path() + query))
                    .toList();
        }
    }

    public @Nullable SearchResults getResults() {
        return results;
    }

    /** The items among the results, by id. */
    public Map<Long, ItemSummary> getItems() {
        return items;
    }

    public List<Section> getSections() {
        return sections;
    }
}
