package app.vitrine.api;

import app.vitrine.account.Role;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemDraft;
import app.vitrine.catalogue.browse.ItemListService;
import app.vitrine.catalogue.browse.ItemQuery;
import app.vitrine.catalogue.browse.Scope;
import app.vitrine.catalogue.bulk.BulkAction;
import app.vitrine.catalogue.bulk.BulkService;
import app.vitrine.catalogue.item.ItemService;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.media.PictureService;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** A collection's items. Editors get what the admin area shows, and all others what the public pages do. */
@RequestScoped
@Path("/collections/{slug}/items")
@Produces(MediaType.APPLICATION_JSON)
public class ItemsResource {
    private static final int PAGE_SIZE = 100;

    @Inject
    private ItemService items;

    @Inject
    private ItemListService lists;

    @Inject
    private BulkService bulk;

    @Inject
    private PictureService pictures;

    @Inject
    private ApiRequest request;

    /** One page of items. */
    public record ItemList(List<ItemJson> items, int page, long pages, long total) {}

    @GET
    @Operation(
            operationId = "listItems",
            summary = "List items, with the parameters of the collection's page: q, maker, sort, page, filters")
    public ItemList list(@PathParam("slug") String slug) {
        Slice<ItemJson> found = lists.listInFull(
                        lists.match(request.items(slug)), request.address().page(), PAGE_SIZE)
                .map(item -> ItemJson.of(item, null, null, request));
        return new ItemList(found.rows(), found.page(), found.pages(), found.total());
    }

    @GET
    @Path("/{id}")
    @Operation(operationId = "getItem", summary = "Get an item")
    public ItemJson get(@PathParam("slug") String slug, @PathParam("id") long id) {
        return ItemJson.of(items.get(request.collection(slug), id), request);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "createItem", summary = "Add an item (editors)")
    public Response create(@PathParam("slug") String slug, ItemInput input) {
        CollectionDefinition collection = editable(slug);
        ItemDraft draft = input.over(ItemDraft.BLANK, collection, pictures);
        long id = Members.named(members(collection), () -> items.add(collection, draft));
        return request.created("/collections/" + Address.encode(slug) + "/items/" + id, get(slug, id));
    }

    @PATCH
    @Consumes(MediaType.APPLICATION_JSON)
    @Path("/{id}")
    @Operation(operationId = "updateItem", summary = "Change an item, quoting its version (editors)")
    public ItemJson update(@PathParam("slug") String slug, @PathParam("id") long id, ItemInput input) {
        CollectionDefinition collection = editable(slug);
        ItemDetail stored = items.get(collection, id);
        long version = JsonBodies.version(input.version(), stored.version());
        ItemDraft draft = input.over(stored.toDraft(), collection, pictures);
        return Members.named(members(collection), () -> {
            items.update(collection, id, version, draft);
            return get(slug, id);
        });
    }

    @DELETE
    @Path("/{id}")
    @Operation(operationId = "deleteItem", summary = "Move an item to the trash (editors)")
    public void delete(@PathParam("slug") String slug, @PathParam("id") long id) {
        if (bulk.apply(ItemQuery.of(request.collection(slug), Scope.ALL).only(List.of(id)), BulkAction.TRASH) == 0) {
            throw new NotFoundException();
        }
    }

    /** Checks the role first, so that a member is told that, and not what is wrong with the input. */
    private CollectionDefinition editable(String slug) {
        request.require(Role.EDITOR);
        return request.collection(slug);
    }

    private static Map<String, String> members(CollectionDefinition collection) {
        return collection.fields().stream()
                .collect(Collectors.toMap(FieldDefinition::inputName, field -> "values." + field.slug()));
    }
}
