package app.vitrine.catalogue.browse;

import app.vitrine.catalogue.Catalogue;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** All the values of a filter that has too many to stand beside its list, to search and to pick from. */
@Named
@RequestScoped
@Route(
        path = {"/catalogue/{collection}/by/{filter}", "/admin/catalogue/{collection}/by/{filter}"},
        view = "/catalogue/values.xhtml")
public class FilterValuesPage implements Page {
    @Inject
    private Catalogue catalogue;

    @Inject
    private ItemListService lists;

    @Inject
    private FacetService facets;

    private String title;
    private Slice<FilterPanel.Option> options;
    private String back;

    @Override
    public void load(Address address) {
        ItemQuery.requireShort(address);
        boolean admin = address.path().startsWith("/admin/");
        ItemQuery query =
                ItemQuery.of(catalogue.collectionAt(address), admin ? Scope.shownAt(address) : Scope.PUBLIC, address);
        Filter filter = query.filters().stream()
                .filter(each -> each.isCounted() && each.parameter().equals(address.variable("filter")))
                .findFirst()
                .orElseThrow(NotFoundException::new);
        String listPath =
                admin ? query.collection().adminPath() : query.collection().path();
        Address list = address.without("find");
        title = Message.of("filter.values.title", query.collection().labels().items(), Text.inSentence(filter.label()))
                .text();
        options = facets.findValues(lists.match(query), filter, address.parameter("find"), address.page())
                .map(count -> FilterPanel.option(filter, count, list, listPath));
        back = list.linkAt(listPath);
    }

    public String getTitle() {
        return title;
    }

    public Slice<FilterPanel.Option> getOptions() {
        return options;
    }

    public String getBack() {
        return back;
    }
}
