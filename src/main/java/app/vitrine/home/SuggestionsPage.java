package app.vitrine.home;

import static app.vitrine.platform.text.JsonFactory.JSON;

import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.browse.ItemListService;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import app.vitrine.search.Fragment;
import app.vitrine.search.SearchKind;
import app.vitrine.search.SearchQuery;
import app.vitrine.search.SearchResults;
import app.vitrine.search.SearchService;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonArrayBuilder;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The best few results for what is being typed into the search box, as JSON. */
@RequestScoped
@Route(path = "/search/suggestions")
public class SuggestionsPage implements Page {
    private static final int SHOWN = 6;

    @Inject
    private SearchService search;

    @Inject
    private ItemListService itemLists;

    @Inject
    private Exchange exchange;

    @Override
    public void load(Address address) throws IOException {
        SearchResults results = search.search(SearchQuery.of(address), 1);
        Map<Long, ItemSummary> items = itemLists.publicCards(
                results.idsOf(SearchKind.ITEM).stream().limit(SHOWN).toList());
        String root = exchange.request().getContextPath();
        JsonArrayBuilder json = JSON.createArrayBuilder();
        results.slice().rows().stream().limit(SHOWN).forEach(result -> {
            Optional<ItemSummary> item =
                    Optional.ofNullable(items.get(result.id())).filter(any -> result.kind() == SearchKind.ITEM);
            json.add(JSON.createObjectBuilder()
                    .add("title", result.title().stream().map(Fragment::text).collect(Collectors.joining()))
                    .add("url", root + result.path())
                    .add(
                            "section",
                            item.map(ItemSummary::origin).orElse(result.kind().label()))
                    .add(
                            "picture",
                            item.map(ItemSummary::cover)
                                    .map(first -> root + first.picture().thumbnailPath())
                                    .orElse("")));
        });
        exchange.sendJson(json.build());
    }
}
