package app.vitrine.catalogue.view;

import static app.vitrine.platform.text.JsonFactory.JSON;

import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.browse.FacetService;
import app.vitrine.catalogue.browse.ItemListService;
import app.vitrine.catalogue.browse.ItemQuery;
import app.vitrine.catalogue.browse.Scope;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObjectBuilder;
import java.io.IOException;

/** The places of a list's items for its map, as JSON: the name of their filter, and each one's text and count. */
@RequestScoped
@Route(path = "/catalogue/{collection}/places.json", cached = Route.Cached.FOR_ANONYMOUS)
public class PlacesPage implements Page {
    @Inject
    private Catalogue catalogue;

    @Inject
    private ItemListService lists;

    @Inject
    private FacetService facets;

    @Inject
    private Exchange exchange;

    @Override
    public void load(Address address) throws IOException {
        ItemQuery query = ItemQuery.of(catalogue.collectionAt(address), Scope.PUBLIC, address);
        FieldDefinition field = query.collection().placeField().orElseThrow(NotFoundException::new);
        JsonObjectBuilder places = JSON.createObjectBuilder();
        facets.allValues(lists.matchForgivingly(query), field)
                .forEach(place -> places.add(place.value(), place.items()));
        exchange.sendJson(JSON.createObjectBuilder()
                .add("filter", field.slug())
                .add("places", places)
                .build());
    }
}
