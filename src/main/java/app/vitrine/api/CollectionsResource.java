package app.vitrine.api;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.account.Role;
import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionLabels;
import app.vitrine.catalogue.CollectionSettings;
import app.vitrine.catalogue.browse.ItemQuery;
import app.vitrine.catalogue.field.FieldService;
import app.vitrine.catalogue.field.SellingService;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldOption;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.http.Address;
import app.vitrine.transfer.items.export.ExportService;
import app.vitrine.transfer.sheet.SheetFormat;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Collections and their fields. */
@RequestScoped
@Path("/collections")
@Produces(MediaType.APPLICATION_JSON)
public class CollectionsResource {
    private static final Map<String, String> MEMBERS =
            Map.of("items", "name", "maker", "makerWord", "name", "nameWord");

    @Inject
    private Catalogue catalogue;

    @Inject
    private SellingService sales;

    @Inject
    private FieldService fields;

    @Inject
    private ExportService exports;

    @Inject
    private ApiRequest request;

    /** A collection. */
    public record CollectionJson(
            String slug,
            String name,
            String makerWord,
            String nameWord,
            boolean makerRequired,
            String visibility,
            String titles,
            boolean enquiries,
            boolean selling,
            boolean soldListed,
            boolean soldPriced,
            String descriptionVisibility,
            List<FieldJson> fields) {}

    /** All collections. */
    public record CollectionList(List<CollectionJson> collections) {}

    /** A new collection, or changes to one. What is left out stays as it is. */
    public record CollectionInput(
            @Nullable String name,
            @Nullable String makerWord,
            @Nullable String nameWord,
            @Nullable Boolean makerRequired,
            @Nullable String visibility,
            @Nullable String titles,
            @Nullable Boolean enquiries,
            @Nullable Boolean selling,
            @Nullable Boolean soldListed,
            @Nullable Boolean soldPriced,
            @Nullable String descriptionVisibility) {
        CollectionLabels over(CollectionLabels base) {
            return new CollectionLabels(
                    requireNonNullElse(name, base.items()),
                    name == null || name.equals(base.items()) ? base.item() : "",
                    makerWord == null || makerWord.equals(base.maker()) ? base.makers() : "",
                    requireNonNullElse(makerWord, base.maker()),
                    requireNonNullElse(nameWord, base.name()));
        }

        CollectionSettings over(CollectionSettings base) {
            return new CollectionSettings(
                    Constants.parseOr(base.visibility(), visibility, "visibility"),
                    Constants.parseOr(base.descriptionVisibility(), descriptionVisibility, "descriptionVisibility"),
                    Constants.parseOr(base.titles(), titles, "titles"),
                    requireNonNullElse(makerRequired, base.makerRequired()),
                    requireNonNullElse(enquiries, base.enquiries()),
                    new CollectionSettings.SoldItems(
                            requireNonNullElse(soldListed, base.sold().listed()),
                            requireNonNullElse(soldPriced, base.sold().priced())));
        }
    }

    @GET
    @Operation(operationId = "listCollections", summary = "List the collections")
    public CollectionList list() {
        return new CollectionList(
                catalogue.getCollections().stream().map(this::json).toList());
    }

    @GET
    @Path("/{slug}")
    @Operation(operationId = "getCollection", summary = "Get a collection with its fields")
    public CollectionJson get(@PathParam("slug") String slug) {
        return json(request.collection(slug));
    }

    @GET
    @Path("/{slug}/export.csv")
    @Produces("*/*")
    @Operation(operationId = "exportCsv", summary = "Export items as CSV, with the parameters of their list")
    public Response exportCsv(@PathParam("slug") String slug) {
        return export(slug, SheetFormat.CSV);
    }

    @GET
    @Path("/{slug}/export.xlsx")
    @Produces("*/*")
    @Operation(operationId = "exportXlsx", summary = "Export items as XLSX, with the parameters of their list")
    public Response exportXlsx(@PathParam("slug") String slug) {
        return export(slug, SheetFormat.XLSX);
    }

    private Response export(String slug, SheetFormat format) {
        ItemQuery query = request.items(slug);
        StreamingOutput content = out -> exports.write(query, format, out);
        return Response.ok(content, format.mediaType())
                .header("Content-Disposition", Exchange.attachment(slug + format.extension()))
                .build();
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "createCollection", summary = "Create a collection (admins)")
    public Response create(CollectionInput input) {
        CollectionLabels labels = input.over(CollectionLabels.blank());
        CollectionDefinition created = Members.named(
                MEMBERS,
                () -> sales.create(
                        labels, input.over(CollectionSettings.DEFAULT), requireNonNullElse(input.selling(), false)));
        return request.created("/collections/" + Address.encode(created.slug()), json(created));
    }

    @PATCH
    @Consumes(MediaType.APPLICATION_JSON)
    @Path("/{slug}")
    @Operation(operationId = "updateCollection", summary = "Change a collection's words or settings (admins)")
    public CollectionJson update(@PathParam("slug") String slug, CollectionInput input) {
        request.require(Role.ADMIN);
        CollectionDefinition stored = request.collection(slug);
        return Members.named(
                MEMBERS,
                () -> json(sales.update(
                        stored.id(),
                        stored.version(),
                        input.over(stored.labels()),
                        input.over(stored.settings()),
                        stored.presentation(),
                        requireNonNullElse(input.selling(), stored.sells()))));
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Path("/{slug}/fields")
    @Operation(operationId = "addField", summary = "Add a field to a collection (admins)")
    public Response addField(@PathParam("slug") String slug, FieldJson input) {
        FieldDefinition field = Members.named(
                Map.of(FieldOption.FILTER.inputName(), "options"),
                () -> fields.add(request.collection(slug).id(), input.toDraft()));
        return Response.status(Response.Status.CREATED)
                .entity(FieldJson.of(field))
                .build();
    }

    private CollectionJson json(CollectionDefinition collection) {
        CollectionLabels labels = collection.labels();
        return new CollectionJson(
                collection.slug(),
                labels.items(),
                labels.maker(),
                labels.name(),
                collection.settings().makerRequired(),
                Constants.name(collection.settings().visibility()),
                Constants.name(collection.settings().titles()),
                collection.settings().enquiries(),
                collection.sells(),
                collection.settings().sold().listed(),
                collection.settings().sold().priced(),
                Constants.name(collection.settings().descriptionVisibility()),
                collection.fields().stream().map(FieldJson::of).toList());
    }
}
