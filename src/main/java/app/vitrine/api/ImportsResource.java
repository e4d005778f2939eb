package app.vitrine.api;

import static java.util.Objects.requireNonNull;

import app.vitrine.account.Role;
import app.vitrine.account.Visibility;
import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Slugs;
import app.vitrine.platform.web.form.Upload;
import app.vitrine.platform.web.http.Address;
import app.vitrine.transfer.Progress;
import app.vitrine.transfer.ZipArchive;
import app.vitrine.transfer.files.Delivery;
import app.vitrine.transfer.files.FileReport;
import app.vitrine.transfer.files.IntakeService;
import app.vitrine.transfer.items.FileImportService;
import app.vitrine.transfer.items.ImportCounts;
import app.vitrine.transfer.items.ImportReport;
import app.vitrine.transfer.items.ImportService;
import app.vitrine.transfer.items.ProposalService;
import app.vitrine.transfer.items.Rejection;
import app.vitrine.transfer.items.plan.Destination;
import app.vitrine.transfer.items.plan.GoneAction;
import app.vitrine.transfer.items.plan.ImportPlan;
import app.vitrine.transfer.items.survey.SheetSurvey;
import app.vitrine.transfer.items.survey.SurveyOptions;
import app.vitrine.transfer.sheet.Encodings;
import app.vitrine.transfer.sheet.ReadOptions;
import app.vitrine.transfer.sheet.Separator;
import app.vitrine.transfer.sheet.Spreadsheet;
import app.vitrine.transfer.wordpress.ExportedSite;
import app.vitrine.transfer.wordpress.WordPressReport;
import app.vitrine.transfer.wordpress.WordPressService;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Imports a file as the admin area would with all its guesses accepted. */
@RequestScoped
@Path("/imports")
@Produces(MediaType.APPLICATION_JSON)
public class ImportsResource {
    @Inject
    private ImportService imports;

    @Inject
    private FileImportService fileImports;

    @Inject
    private ProposalService proposals;

    @Inject
    private IntakeService intake;

    @Inject
    private WordPressService wordPress;

    @Inject
    private Catalogue catalogue;

    @Inject
    private ApiRequest request;

    /** What was done, or for a dry run would be. */
    public record ImportJson(
            int created,
            int updated,
            int unchanged,
            List<Rejection> rejected,
            int conflicts,
            int gone,
            List<String> warnings,
            FilesJson files) {}

    @POST
    @Operation(
            operationId = "importSpreadsheet",
            summary = "Import CSV, TSV, XLSX, XLS, ODS, or a ZIP with a sheet and files, as the body (editors)")
    public ImportJson importSpreadsheet(
            @QueryParam("collection") @DefaultValue("") String collection,
            @QueryParam("filename") @DefaultValue("spreadsheet") String filename,
            @QueryParam("dry_run") @DefaultValue("false") String dryRun,
            @QueryParam("key") @DefaultValue("") String key,
            @QueryParam("overwrite") @DefaultValue("false") String overwrite,
            @QueryParam("gone") @DefaultValue("keep") String gone,
            @QueryParam("visibility") @Nullable String visibility,
            InputStream body)
            throws IOException {
        request.require(Role.EDITOR);
        request.allowOnly(
                "collection",
                "filename",
                "dry_run",
                "key",
                "overwrite",
                "gone",
                "visibility",
                "sheet",
                "encoding",
                "separator",
                "header_row");
        Destination destination = destination(collection);
        boolean onlyReport = ApiRequest.flag("dry_run", dryRun);
        boolean overwriting = ApiRequest.flag("overwrite", overwrite);
        GoneAction action = Constants.parse(GoneAction.class, gone, "gone");
        Optional<Visibility> audience =
                Optional.ofNullable(visibility).map(name -> Constants.parse(Visibility.class, name, "visibility"));
        Upload file = request.receiveFileOrZip(filename, body, Spreadsheet.MAX_MEGABYTES);
        Delivery sent = ZipArchive.isZip(file)
                ? intake.receive(List.of(), List.of(file), onlyReport, new Progress())
                : new Delivery(filename, file, List.of(), null);
        CollectionDefinition existing = destination.existing();
        if (sent.sheet() == null && existing != null) {
            return filesOnly(sent, existing, 0, onlyReport);
        }
        Delivery delivery = sent.sheet() == null ? fileImports.withOwnSheet(sent) : sent;
        try {
            SheetSurvey survey = survey(delivery, sent.sheet() == null ? SurveyOptions.OWN_CSV : options(destination));
            if (existing != null
                    && key.isEmpty()
                    && !sent.files().isEmpty()
                    && proposals.collectionsWith(survey).contains(existing)) {
                return filesOnly(delivery, existing, survey.rows(), onlyReport);
            }
            Destination designed = destination.with(delivery.design());
            Destination target = audience.map(
                            chosen -> designed.with(chosen, designed.settings().titles()))
                    .orElse(designed);
            return importRows(
                    survey,
                    delivery,
                    proposals.forScript(survey, delivery, target, key).with(overwriting, action),
                    onlyReport);
        } finally {
            delivery.discard();
        }
    }

    private static SheetSurvey survey(Delivery delivery, SurveyOptions options) {
        Upload sheet = requireNonNull(delivery.sheet());
        if (sheet.exceeds(Spreadsheet.MAX_MEGABYTES)) {
            throw ApiRequest.tooLarge(Spreadsheet.MAX_MEGABYTES);
        }
        return new SheetSurvey(sheet, options, new Progress());
    }

    private ImportJson importRows(SheetSurvey survey, Delivery sent, ImportPlan plan, boolean onlyReport) {
        Progress unwatched = new Progress();
        Delivery delivery = sent.replacing(survey.picturePath(""), intake.picturesOf(survey, onlyReport, unwatched));
        ImportReport report = onlyReport
                ? imports.preview(survey, delivery, plan, unwatched).report()
                : imports.run(survey, delivery, plan, null, unwatched).report();
        ImportCounts counts = report.counts();
        return new ImportJson(
                counts.created(),
                counts.updated(),
                counts.unchanged(),
                report.rejected(),
                report.conflicts(),
                report.gone().ids().size(),
                report.warnings(),
                FilesJson.of(report.files()));
    }

    /** For a ZIP without a sheet, or with one whose rows the collection has already. */
    private ImportJson filesOnly(Delivery delivery, CollectionDefinition collection, int rows, boolean onlyReport) {
        FileReport report = onlyReport
                ? fileImports.preview(delivery, collection).report()
                : fileImports.run(delivery, collection, null).report().files();
        return new ImportJson(
                0,
                0,
                rows,
                List.of(),
                0,
                0,
                rows == 0 ? List.of() : List.of(Message.of("files.sheetKnown").text()),
                FilesJson.of(report));
    }

    @POST
    @Path("/wordpress")
    @Operation(operationId = "importWordPress", summary = "Import a WordPress export, which is the body (admins)")
    public WordPressReport importWordPress(
            @QueryParam("dry_run") @DefaultValue("false") String dryRun, InputStream body) throws IOException {
        request.require(Role.ADMIN);
        request.allowOnly("filename", "dry_run");
        boolean onlyReport = ApiRequest.flag("dry_run", dryRun);
        Upload file = request.receive("export.xml", body, ExportedSite.MAX_MEGABYTES);
        try {
            return onlyReport
                    ? wordPress.preview(file, null, new Progress()).report()
                    : wordPress.report(wordPress.run(file).id());
        } finally {
            file.discard();
        }
    }

    private Destination destination(String slug) {
        Optional<CollectionDefinition> existing = catalogue.find(slug);
        new Problems()
                .addIf(
                        existing.isEmpty()
                                && !Slugs.unique(slug, "-", taken -> false).equals(slug),
                        "collection",
                        Message.of("api.slug"))
                .throwIfAny();
        return existing.map(Destination::of).orElseGet(() -> Destination.named(slug));
    }

    private SurveyOptions options(Destination destination) {
        Address query = request.address();
        String separator = query.parameter("separator").toUpperCase(Locale.ROOT);
        String encoding = query.parameter("encoding");
        List<String> separators =
                Stream.of(Separator.values()).map(Separator::name).toList();
        new Problems()
                .addIf(
                        !separator.isEmpty() && !separators.contains(separator),
                        "separator",
                        Message.of("api.oneOf", String.join(", ", separators).toLowerCase(Locale.ROOT)))
                .addIf(
                        !encoding.isEmpty()
                                && !(encoding.matches("[A-Za-z][\\w.:-]*") && Charset.isSupported(encoding)),
                        "encoding",
                        Message.of("api.oneOf", String.join(", ", Encodings.COMMON)))
                .throwIfAny();
        return new SurveyOptions(
                new ReadOptions(query.parameter("sheet"), encoding, separator),
                SurveyOptions.parseHeaderRow(query.parameter("header_row"), "header_row"),
                proposals.combineForScript(destination));
    }
}
