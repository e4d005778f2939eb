package app.vitrine.transfer.items;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.account.CurrentUser;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.catalogue.browse.ItemQuery;
import app.vitrine.catalogue.browse.Scope;
import app.vitrine.catalogue.bulk.BulkAction;
import app.vitrine.catalogue.bulk.BulkService;
import app.vitrine.catalogue.field.FieldService;
import app.vitrine.catalogue.maker.MakerService;
import app.vitrine.catalogue.store.ItemWriter;
import app.vitrine.catalogue.store.Origin;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.problem.ForbiddenException;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.site.audit.AuditAction;
import app.vitrine.site.audit.AuditArea;
import app.vitrine.site.audit.AuditLog;
import app.vitrine.transfer.Progress;
import app.vitrine.transfer.files.Delivery;
import app.vitrine.transfer.files.FileAttacher;
import app.vitrine.transfer.files.FilePlan;
import app.vitrine.transfer.items.guess.PlanWarnings;
import app.vitrine.transfer.items.plan.ColumnTarget;
import app.vitrine.transfer.items.plan.GoneAction;
import app.vitrine.transfer.items.plan.ImportPlan;
import app.vitrine.transfer.items.survey.SheetSurvey;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Previews and imports a spreadsheet. An import is one transaction, so it applies whole or not at all. */
@Stateless
@RolesAllowed(Roles.EDITOR)
@TransactionAttribute(SUPPORTS)
public class ImportService {
    @Inject
    private ItemWriter writer;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private BulkService bulk;

    @Inject
    private CollectionService collections;

    @Inject
    private FieldService fields;

    @Inject
    private MakerService makers;

    @Inject
    private ItemFinder finder;

    @Inject
    private ImportLog log;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private AuditLog audit;

    @Inject
    private FileAttacher attacher;

    /** An import that was made. */
    public record Done(long id, ImportReport report) {}

    public ImportPreview preview(SheetSurvey survey, Delivery delivery, ImportPlan plan, Progress progress) {
        check(survey, plan);
        progress.begin(Message.of("import.step.preview"), survey.rows());
        CollectionDefinition collection = plan.plannedCollection(survey);
        PreviewSampler sampler = new PreviewSampler(name -> makers.spelling(collection, name));
        FilePlan files = new FilePlan(delivery, !survey.listsOwnFiles());
        ImportReport report = pass(survey, plan, collection, plan.plannedFields())
                .run(warnings(survey, plan), progress, sampler.andThen(results -> {
                    List<Long> unstored = RowResult.only(RowResult.Create.class, results).stream()
                            .map(result -> (long) -result.row().number())
                            .toList();
                    offer(files, collection, unstored, results);
                }));
        FilePlan.Outcome matched = attacher.decide(files, collection);
        return new ImportPreview(
                survey,
                delivery,
                plan,
                report.with(matched),
                sampler.table(plan, collection),
                sampler.items(collection, matched));
    }

    /**
     * Throws {@link OutdatedPreviewException} and stores nothing if the result would differ from the preview's report.
     */
    public Done run(
            SheetSurvey survey,
            Delivery delivery,
            ImportPlan plan,
            @Nullable ImportReport previewed,
            Progress progress) {
        check(survey, plan);
        return transaction.get(() -> {
            progress.begin(Message.of("import.step.run"), survey.rows());
            List<Message> warnings = warnings(survey, plan);
            CollectionDefinition existing = plan.destination().existing();
            if (existing != null) {
                collections.requireUnchanged(existing);
            }
            long collectionId =
                    (existing == null ? collections.create(plan.labels(survey), plan.settings()) : existing).id();
            Map<Integer, FieldDefinition> added = new TreeMap<>();
            for (int at : plan.columnsFor(ColumnTarget.NEW_FIELD)) {
                added.put(at, fields.add(collectionId, plan.columns().get(at).draft()));
            }
            CollectionDefinition collection = collections.get(collectionId);
            ImportLog.Entry entry = log.begin(survey, plan, collection, added, previewed != null);
            FilePlan files = new FilePlan(delivery, !survey.listsOwnFiles());
            ImportReport ofRows = pass(survey, plan, collection, added)
                    .run(
                            warnings,
                            progress,
                            results -> offer(files, collection, store(entry, collection, results), results));
            FilePlan.Outcome matched = attacher.decide(files, collection);
            ImportReport report = ofRows.with(matched);
            if (previewed != null && previewed.digest() != report.digest()) {
                throw new OutdatedPreviewException();
            }
            int gone = removeGone(entry, collection, plan.gone(), report.gone().ids());
            attacher.attach(entry.id(), collection, delivery, matched);
            log.end(entry, report, gone);
            audit.record(
                    AuditArea.IMPORT,
                    AuditAction.CREATED,
                    survey.file().name() + " → " + collection.labels().items());
            return new Done(entry.id(), report);
        });
    }

    /** Returns how many items were hidden or trashed. */
    private int removeGone(ImportLog.Entry entry, CollectionDefinition collection, GoneAction action, List<Long> ids) {
        if (action == GoneAction.KEEP || ids.isEmpty()) {
            return 0;
        }

        return bulk.apply(
                ItemQuery.of(collection, Scope.ALL).only(ids),
                action == GoneAction.HIDE ? BulkAction.HIDE : BulkAction.TRASH,
                Origin.ofImport(entry.id()));
    }

    private static void offer(
            FilePlan files, CollectionDefinition collection, List<Long> createdIds, List<RowResult> results) {
        List<RowResult.Create> created = RowResult.only(RowResult.Create.class, results);
        for (int at = 0; at < created.size(); at++) {
            files.offer(createdIds.get(at), collection, created.get(at).content());
        }
        RowResult.only(RowResult.Update.class, results)
                .forEach(update -> files.offer(update.stored().summary().id(), collection, update.content()));
    }

    /** Returns the ids of the new items. */
    private List<Long> store(ImportLog.Entry entry, CollectionDefinition collection, List<RowResult> results) {
        Origin origin = Origin.ofImport(entry.id());
        List<Long> created = writer.add(
                collection,
                RowResult.only(RowResult.Create.class, results).stream()
                        .map(RowResult.Create::content)
                        .toList(),
                origin);
        writer.update(
                collection,
                RowResult.only(RowResult.Update.class, results).stream()
                        .map(update -> new ItemWriter.Edit(update.stored(), update.content()))
                        .toList(),
                origin);
        log.addRejected(entry, results);
        return created;
    }

    private void check(SheetSurvey survey, ImportPlan plan) {
        boolean newCollection = plan.destination().existing() == null;
        if (!currentUser.isAdmin() && (newCollection || plan.column(ColumnTarget.NEW_FIELD) != ImportPlan.NONE)) {
            throw new ForbiddenException(Message.of("import.adminsOnly"));
        }
        Problems problems = new Problems();
        if (newCollection) {
            problems.addFrom("name", () -> collections.check(0, plan.labels(survey)));
        }
        plan.check(survey, problems);
    }

    private List<Message> warnings(SheetSurvey survey, ImportPlan plan) {
        return Stream.concat(
                        log.earlierImportOf(survey).filter(any -> plan.key() == ImportPlan.NONE).stream(),
                        PlanWarnings.of(survey, plan).stream())
                .toList();
    }

    private ImportPass pass(
            SheetSurvey survey, ImportPlan plan, CollectionDefinition collection, Map<Integer, FieldDefinition> added) {
        return new ImportPass(survey, plan, collection, added, finder.forPlan(survey, plan, collection));
    }
}
