package app.vitrine.transfer.items.preview;

import static java.util.Objects.requireNonNull;

import app.vitrine.account.CurrentUser;
import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.SelectOption;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.form.Confirmation;
import app.vitrine.platform.web.http.Address;
import app.vitrine.transfer.Job;
import app.vitrine.transfer.Jobs;
import app.vitrine.transfer.PendingImports;
import app.vitrine.transfer.files.Delivery;
import app.vitrine.transfer.items.ImportCounts;
import app.vitrine.transfer.items.ImportPreview;
import app.vitrine.transfer.items.ImportService;
import app.vitrine.transfer.items.OutdatedPreviewException;
import app.vitrine.transfer.items.Rejection;
import app.vitrine.transfer.items.guess.ColumnNotes;
import app.vitrine.transfer.items.guess.KeyGuess;
import app.vitrine.transfer.items.history.ImportHistoryService;
import app.vitrine.transfer.items.history.ImportSummary;
import app.vitrine.transfer.items.plan.ImportPlan;
import app.vitrine.transfer.items.plan.ListSeparator;
import app.vitrine.transfer.items.survey.SheetSurvey;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Shows what importing a file would do, lets every guess be changed, and imports only what has been shown. */
@Named
@RequestScoped
@Route(path = "/admin/imports/preview/{preview}", view = "/admin/imports/preview.xhtml")
public class PreviewPage implements Page {
    private static final int SHOWN_REJECTIONS = 20;

    @Inject
    private ImportService imports;

    @Inject
    private ImportHistoryService history;

    @Inject
    private Previews previews;

    @Inject
    private Catalogue catalogue;

    @Inject
    private Jobs jobs;

    @Inject
    private PendingImports pendingImports;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private Exchange exchange;

    private String id;
    private ImportPreview preview;
    private SourceForm source;
    private DestinationForm destination;
    private List<ColumnForm> columns;
    private List<ColumnGroup> groups;
    private List<SelectOption> targets;

    static String path(String id) {
        return "/admin/imports/preview/" + id;
    }

    @Override
    public void load(Address address) {
        id = address.variable("preview");
        preview = pendingImports.get(id, ImportPreview.class);
        source = new SourceForm(preview.survey());
        destination = new DestinationForm(
                preview, () -> previews.newCollectionFor(preview.delivery()).name());
        columns = IntStream.range(0, preview.plan().columns().size())
                .mapToObj(at -> new ColumnForm(preview, at))
                .toList();
        groups = ColumnGroup.of(columns);
        targets = ColumnForm.targets(preview, currentUser.isAdmin());
    }

    public void refresh() {
        refresh(Message.of("import.refreshed"));
    }

    public void setPrivate(int column, boolean secret) {
        columns.get(column).setSecret(secret);
        refresh();
    }

    public void run() {
        ImportPlan plan = plan();
        ImportPlan shown = preview.plan();
        // Another tab may have replaced the preview that this form shows.
        getConfirmation().require(exchange.form());
        // Any change but to the new collection's name and titles needs a new preview.
        if (startsAfresh()
                || !shown.equals(new ImportPlan(
                        shown.destination(), plan.columns(), plan.key(), plan.overwrite(), plan.gone()))) {
            refresh(Message.of("import.refreshedFirst"));
            return;
        }
        jobs.start(Message.of("import.job.run", source.getFilename()), progress -> {
            try {
                return outcome(
                        plan,
                        pendingImports.consume(
                                id,
                                () -> imports.run(
                                        preview.survey(), preview.delivery(), plan, preview.report(), progress)));
            } catch (OutdatedPreviewException outdated) {
                pendingImports.put(id, imports.preview(preview.survey(), preview.delivery(), plan, progress));
                return new Job.Outcome(path(id), Message.of("import.outdated"));
            }
        });
    }

    /** A new collection is shown as visitors will see it, and any other import ends on its report. */
    private Job.Outcome outcome(ImportPlan plan, ImportService.Done done) {
        ImportCounts counts = done.report().counts();
        return plan.destination().existing() == null
                ? new Job.Outcome(
                        requireNonNull(history.get(done.id()).collection()).path(),
                        Message.of("import.done.new", counts.created(), counts.rejected()))
                : new Job.Outcome(ImportSummary.path(done.id()), Message.of("import.done"));
    }

    private void refresh(Message notice) {
        ImportPlan plan = plan();
        boolean keyedAnew = plan.key() != preview.plan().key()
                && plan.key() >= 0
                && !KeyGuess.saysName(preview.survey(), preview.plan())
                && plan.columns().equals(preview.plan().columns());
        boolean afresh = startsAfresh() || keyedAnew;
        String keyHeading =
                (afresh && !startsAfresh()) ? columns.get(plan.key()).getHeading() : "";
        jobs.start(Message.of("import.job.preview", source.getFilename()), progress -> {
            SheetSurvey survey = source.isChanged()
                    ? new SheetSurvey(preview.survey().file(), source.options(), progress)
                    : preview.survey();
            Delivery delivery = source.isChanged()
                    ? previews.withPicturesOf(survey, preview.delivery(), progress)
                    : preview.delivery();
            ImportPlan next = afresh ? previews.propose(survey, delivery, plan.destination(), keyHeading) : plan;
            pendingImports.put(id, imports.preview(survey, delivery, next, progress));
            return new Job.Outcome(path(id), afresh ? Message.of("import.guessedAnew") : notice);
        });
    }

    /** Whether the source or the collection has changed, which makes the column choices obsolete. */
    private boolean startsAfresh() {
        return source.isChanged()
                || !Objects.equals(
                        plan().destination().existing(),
                        preview.plan().destination().existing());
    }

    private ImportPlan plan() {
        return destination.plan(
                catalogue, columns.stream().map(ColumnForm::plan).toList());
    }

    /** Without those that the groups of columns make plain. */
    public List<String> getWarnings() {
        List<String> grouped = ColumnNotes.of(preview.survey(), preview.plan()).stream()
                .map(Message::text)
                .toList();
        return preview.report().warnings().stream()
                .filter(text -> !grouped.contains(text))
                .toList();
    }

    public List<ColumnForm> columnsOf(ColumnGroup.Kind kind) {
        return columns.stream().filter(column -> column.getKind() == kind).toList();
    }

    public List<SelectOption> getCollections() {
        return previews.destinations();
    }

    public List<Rejection> getRejections() {
        return preview.report().rejected().stream().limit(SHOWN_REJECTIONS).toList();
    }

    public List<FieldType> getTypes() {
        return List.of(FieldType.values());
    }

    public List<ListSeparator> getSeparators() {
        return List.of(ListSeparator.values());
    }

    public ImportPreview getPreview() {
        return preview;
    }

    public SourceForm getSource() {
        return source;
    }

    public DestinationForm getDestination() {
        return destination;
    }

    public List<ColumnForm> getColumns() {
        return columns;
    }

    public List<ColumnGroup> getGroups() {
        return groups;
    }

    public List<SelectOption> getTargets() {
        return targets;
    }

    public Confirmation getConfirmation() {
        return Confirmation.of(preview.report().digest());
    }
}
