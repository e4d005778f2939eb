package app.vitrine.transfer.items;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.platform.Roles;
import app.vitrine.platform.config.Environment;
import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.form.Upload;
import app.vitrine.site.audit.AuditAction;
import app.vitrine.site.audit.AuditArea;
import app.vitrine.site.audit.AuditLog;
import app.vitrine.transfer.files.Delivery;
import app.vitrine.transfer.files.FileAttacher;
import app.vitrine.transfer.files.FilePlan;
import app.vitrine.transfer.files.ReceivedFile;
import app.vitrine.transfer.files.match.PhotoGroups;
import app.vitrine.transfer.items.survey.Headings;
import app.vitrine.transfer.sheet.Cell;
import app.vitrine.transfer.sheet.SheetFormat;
import app.vitrine.transfer.sheet.SheetWriter;
import app.vitrine.transfer.sheet.Spreadsheet;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Previews and imports files that came without a sheet. */
@Stateless
@RolesAllowed(Roles.EDITOR)
@TransactionAttribute(SUPPORTS)
public class FileImportService {
    @Inject
    private WriteTransaction transaction;

    @Inject
    private CollectionService collections;

    @Inject
    private FileAttacher attacher;

    @Inject
    private ImportLog log;

    @Inject
    private AuditLog audit;

    @Inject
    private Environment environment;

    public FilesPreview preview(Delivery delivery, CollectionDefinition collection) {
        FilePlan.Outcome outcome = attacher.decide(new FilePlan(delivery, true), collection);
        return new FilesPreview(delivery, collection, outcome.report(), outcome.digest());
    }

    /** Throws {@link OutdatedPreviewException} and stores nothing if the result would differ from the preview. */
    public ImportService.Done run(
            Delivery delivery, CollectionDefinition collection, @Nullable FilesPreview previewed) {
        return transaction.get(() -> {
            CollectionDefinition current = collections.get(collection.id());
            FilePlan.Outcome outcome = attacher.decide(new FilePlan(delivery, true), current);
            if (previewed != null && previewed.digest() != outcome.digest()) {
                throw new OutdatedPreviewException();
            }
            ImportLog.Entry entry = log.begin(delivery.name(), current);
            ImportReport report =
                    new ImportReport(ImportCounts.ZERO, List.of(), 0, 0, List.of(), GoneItems.NONE, outcome.report());
            attacher.attach(entry.id(), current, delivery, outcome);
            log.end(entry, report, 0);
            audit.record(
                    AuditArea.IMPORT,
                    AuditAction.CREATED,
                    delivery.name() + " → " + current.labels().items());
            return new ImportService.Done(entry.id(), report);
        });
    }

    /** Writes a sheet with a row for each item that the files suggest, so that they can be imported as any sheet is. */
    public Delivery withOwnSheet(Delivery delivery) {
        List<PhotoGroups.Group> groups = PhotoGroups.of(
                delivery.accepted().stream().map(ReceivedFile::path).toList());
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        try {
            SheetWriter writer = SheetFormat.CSV.writer(
                    csv, List.of(Message.of("collection.name.default").text(), Headings.FILES));
            writer.write(groups.stream()
                    .map(group -> List.of(Cell.of(group.name()), Cell.of(String.join("\n", group.paths()))))
                    .toList());
            writer.finish();
            return delivery.withSheet(Upload.receive(
                    environment.data().uploads(),
                    delivery.name(),
                    new ByteArrayInputStream(csv.toByteArray()),
                    Spreadsheet.MAX_MEGABYTES));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
