package app.vitrine.api;

import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.web.Address;
import app.vitrine.platform.web.ApiProblem;
import app.vitrine.site.CurrentSite;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.Map;

/** What the resources need to know of the request that they answer. */
@RequestScoped
public class ApiRequest {
    @Inject
    private HttpServletRequest request;

    @Inject
    private Catalogue catalogue;

    @Inject
    private CurrentSite site;

    /** The query, read by the same rules as a page's. */
    Address address() {
        return new Address("", Map.of(), Address.parseQuery(request.getQueryString()));
    }

    CollectionDefinition collection(String slug) {
        return catalogue.find(slug).orElseThrow(NotFoundException::new);
    }

    /** A page's public address. */
    String url(String path) {
        return site.url(path);
    }

    /** The answer for something new at an encoded path below the API's. */
    Response created(String path, Record entity) {
        return Response.created(URI.create(site.url(ApiProblem.API_PATH + path)))
                .entity(entity)
                .build();
    }
}
