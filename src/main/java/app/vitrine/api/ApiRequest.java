package app.vitrine.api;

import app.vitrine.account.CurrentUser;
import app.vitrine.account.Role;
import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.browse.ItemQuery;
import app.vitrine.catalogue.browse.Scope;
import app.vitrine.platform.config.Environment;
import app.vitrine.platform.problem.DiskSpace;
import app.vitrine.platform.problem.ForbiddenException;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.ApiProblem;
import app.vitrine.platform.web.form.FormReader;
import app.vitrine.platform.web.form.Upload;
import app.vitrine.platform.web.http.Address;
import app.vitrine.site.CurrentSite;
import app.vitrine.transfer.ZipArchive;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.core.Response;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the resources need to know of the request that they answer. */
@RequestScoped
public class ApiRequest {
    @Inject
    private HttpServletRequest request;

    @Inject
    private Catalogue catalogue;

    @Inject
    private CurrentSite site;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private Environment environment;

    /** Anything but "true" or "false" is refused: a misspelt dry run must not become a real one. */
    static boolean flag(String name, String value) {
        if (!Set.of("true", "false").contains(value)) {
            throw new InvalidException(Map.of(name, Message.of("api.oneOf", "true, false")));
        }
        return Boolean.parseBoolean(value);
    }

    /** Rejects unknown query parameters, so that a misspelt one is not ignored. */
    void allowOnly(String... names) {
        Problems problems = new Problems();
        address()
                .query()
                .keySet()
                .forEach(name -> problems.addIf(
                        !List.of(names).contains(name),
                        name,
                        Message.of("api.unknownParameter", String.join(", ", names))));
        problems.throwIfAny();
    }

    /**
     * An early role check, for where the service's would come after storing a body or revealing something in an error.
     */
    void require(Role role) {
        if (!currentUser.requireCaller().role().includes(role)) {
            throw new ForbiddenException(Message.of("api.forbidden"));
        }
    }

    /** The body as a file, which the caller must discard. One that is announced as too large is not read at all. */
    Upload receive(String filename, InputStream body, int maxMegabytes) throws IOException {
        if (request.getContentLengthLong() <= maxMegabytes * 1024L * 1024) {
            Upload file = Upload.receive(environment.data().uploads(), filename, body, maxMegabytes);
            if (!file.exceeds(maxMegabytes)) {
                return file;
            }
            file.discard();
        }
        throw tooLarge(maxMegabytes);
    }

    static ClientErrorException tooLarge(int maxMegabytes) {
        return new ClientErrorException(
                Message.of("file.tooLarge", maxMegabytes).text(), Response.Status.REQUEST_ENTITY_TOO_LARGE);
    }

    /** The same, but a ZIP has its own, higher limit. */
    Upload receiveFileOrZip(String filename, InputStream body, int maxMegabytes) throws IOException {
        InputStream content = new BufferedInputStream(body);
        content.mark(Integer.BYTES);
        boolean zip = ZipArchive.startsAsZip(content.readNBytes(Integer.BYTES));
        content.reset();
        if (zip) {
            DiskSpace.require(environment.data().root(), request.getContentLengthLong());
        }
        return receive(filename, content, zip ? FormReader.MAX_ARCHIVE_MEGABYTES : maxMegabytes);
    }

    /** Editors get what the admin area shows at this query, and all others what the public pages do. */
    ItemQuery items(String slug) {
        Address address = address();
        ItemQuery query = ItemQuery.of(collection(slug), Scope.shownAt(address), address);
        query.requireUsableFilters();
        return query;
    }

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

    /** A 201 response for an encoded path below the API's root. */
    Response created(String path, Record entity) {
        return Response.created(URI.create(site.url(ApiProblem.API_PATH + path)))
                .entity(entity)
                .build();
    }
}
