package app.vitrine.catalogue.browse;

import app.vitrine.catalogue.CollectionLabels;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.SelectOption;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;

/** A collection as the public sees it. */
@Named
@RequestScoped
@Route(path = "/catalogue/{collection}", view = "/catalogue/cards.xhtml", cached = Route.Cached.FOR_ANONYMOUS)
public class CardsPage extends ItemListPage {
    /** Fills the last row at two, three and four cards a row. */
    private static final int PAGE_SIZE = 24;

    public CardsPage() {
        super(PAGE_SIZE);
    }

    @Override
    protected Scope scope(Address address) {
        return Scope.PUBLIC;
    }

    /** The orders that are offered, by their parameter. */
    public List<SelectOption> getSorts() {
        CollectionLabels labels = getCollection().labels();
        List<SelectOption> sorts = new ArrayList<>();
        if (getQuery().search().given()) {
            sorts.add(new SelectOption(
                    Sort.RELEVANCE.parameter(), Message.of("sort.relevance").text()));
        }
        if (getCollection().hasMakers()) {
            sorts.add(new SelectOption(Sort.MAKER.parameter(), labels.maker()));
        }
        sorts.add(new SelectOption(Sort.NAME.parameter(), labels.name()));
        sorts.add(new SelectOption(
                Sort.NEWEST.parameter(), Message.of("sort.newest").text()));
        for (FieldDefinition field : getCollection().fields()) {
            if (field.type().isRanged() && (field.onCards() || field.filter())) {
                sorts.add(new SelectOption(
                        field.slug(),
                        Message.of(field.valueType().hasUnit() ? "sort.lowest" : "sort.earliest", field.label())
                                .text()));
                sorts.add(new SelectOption(
                        "-" + field.slug(),
                        Message.of(field.valueType().hasUnit() ? "sort.highest" : "sort.latest", field.label())
                                .text()));
            }
        }
        return sorts;
    }
}
