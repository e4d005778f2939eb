package app.vitrine.transfer.items.preview;

import static java.util.Objects.requireNonNull;

import app.vitrine.account.CurrentUser;
import app.vitrine.account.Visibility;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.platform.config.Tokens;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.SelectOption;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.platform.web.form.Upload;
import app.vitrine.transfer.Job;
import app.vitrine.transfer.PendingImports;
import app.vitrine.transfer.Progress;
import app.vitrine.transfer.files.Delivery;
import app.vitrine.transfer.files.IntakeService;
import app.vitrine.transfer.files.ReceivedFile;
import app.vitrine.transfer.items.FileImportService;
import app.vitrine.transfer.items.FilesPreview;
import app.vitrine.transfer.items.ImportService;
import app.vitrine.transfer.items.ProposalService;
import app.vitrine.transfer.items.plan.CollectionDesign;
import app.vitrine.transfer.items.plan.Destination;
import app.vitrine.transfer.items.plan.ImportPlan;
import app.vitrine.transfer.items.survey.SheetSurvey;
import app.vitrine.transfer.items.survey.SurveyOptions;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the first preview of what was sent, and decides which kind it is. */
@Dependent
public class Previews {
    /** Files are for an existing collection if at least one in this many finds an item there. */
    private static final int LEAST_SHARE = 4;

    @Inject
    private ImportService imports;

    @Inject
    private FileImportService fileImports;

    @Inject
    private ProposalService proposals;

    @Inject
    private IntakeService intake;

    @Inject
    private CollectionService collections;

    @Inject
    private PendingImports pendingImports;

    @Inject
    private CurrentUser currentUser;

    /** {@code chosen} is the collection that the editor came from, if any. */
    Job.Outcome start(Delivery delivery, @Nullable CollectionDefinition chosen, Progress progress) {
        Upload sheet = delivery.sheet();
        if (sheet == null) {
            return withoutSheet(delivery, chosen, progress);
        }
        try {
            SheetSurvey survey = proposals.survey(sheet, progress);
            Delivery all = withPicturesOf(survey, delivery, progress);
            Optional<CollectionDefinition> repeated = proposals.collectionsWith(survey).stream()
                    .filter(collection -> !all.files().isEmpty() && (chosen == null || chosen.id() == collection.id()))
                    .findFirst();
            if (repeated.isPresent()) {
                sheet.discard();
                return show(fileImports.preview(all.withSheet(null), repeated.get()), Message.of("files.sheetKnown"));
            }
            return show(
                    survey,
                    all,
                    Optional.ofNullable(chosen)
                            .or(() -> proposals.collectionFor(survey))
                            .map(Destination::of)
                            .orElseGet(() -> guess(delivery)),
                    progress);
        } catch (RuntimeException failure) {
            sheet.discard();
            throw failure;
        }
    }

    /** Previews an item for each file, or for each group of files that belong together. */
    public Job.Outcome asNewItems(Delivery delivery, Destination destination, Progress progress) {
        Delivery withSheet = fileImports.withOwnSheet(delivery);
        return show(
                new SheetSurvey(requireNonNull(withSheet.sheet()), SurveyOptions.OWN_CSV, progress),
                withSheet,
                destination,
                progress);
    }

    /** With the pictures in a workbook's cells, in place of those of the sheet that was chosen before. */
    Delivery withPicturesOf(SheetSurvey survey, Delivery delivery, Progress progress) {
        return delivery.replacing(survey.picturePath(""), intake.picturesOf(survey, false, progress));
    }

    Job.Outcome show(FilesPreview preview, Message notice) {
        String id = Tokens.random();
        pendingImports.put(id, preview);
        return new Job.Outcome(FilesPreviewPage.path(id), notice);
    }

    /** A new collection is for staff until its owner has seen it and publishes it. */
    ImportPlan propose(SheetSurvey survey, Delivery delivery, Destination destination, String key) {
        Destination designed = destination.with(delivery.design());
        return proposals.forPreview(
                survey,
                delivery,
                designed.with(Visibility.STAFF, designed.settings().titles()),
                key);
    }

    /** Where the caller can import into. */
    List<SelectOption> destinations() {
        return Stream.concat(
                        Stream.of(new SelectOption(
                                        DestinationForm.NEW_COLLECTION,
                                        Message.of("import.newCollection").text()))
                                .filter(entry -> currentUser.isAdmin()),
                        collections.allForStaff().stream()
                                .map(each -> new SelectOption(
                                        each.slug(), each.labels().items())))
                .toList();
    }

    /** A name that no collection has. */
    Destination newCollectionFor(Delivery delivery) {
        return newCollection(Destination.guess(delivery.name(), List.of(), true).name());
    }

    private Destination newCollection(String name) {
        Set<String> taken = collections.allForStaff().stream()
                .map(each -> TextKeys.identity(each.labels().items()))
                .collect(Collectors.toSet());
        return new Destination(
                null,
                IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number -> number == 1 ? name : name + " " + number)
                        .filter(each -> !taken.contains(TextKeys.identity(each)))
                        .findFirst()
                        .orElseThrow());
    }

    private Job.Outcome withoutSheet(Delivery delivery, @Nullable CollectionDefinition chosen, Progress progress) {
        if (delivery.accepted().isEmpty()) {
            throw new InvalidException(Message.of(
                    "item.pictures.refused",
                    delivery.files().stream()
                            .limit(5)
                            .map(ReceivedFile::problem)
                            .collect(Collectors.joining(" "))));
        }
        progress.begin(Message.of("files.step.match"), 0);
        FilesPreview best = (chosen == null ? collections.allForStaff() : List.of(chosen))
                .stream()
                        .map(collection -> fileImports.preview(delivery, collection))
                        .max(Comparator.comparing(Previews::found))
                        .orElse(null);
        if (best != null
                && (chosen != null
                        || !currentUser.isAdmin()
                        || found(best) * LEAST_SHARE >= delivery.accepted().size())) {
            return show(best, Message.of("import.previewed"));
        }
        return asNewItems(delivery, guess(delivery), progress);
    }

    private Job.Outcome show(SheetSurvey survey, Delivery delivery, Destination destination, Progress progress) {
        String id = Tokens.random();
        pendingImports.put(id, imports.preview(survey, delivery, propose(survey, delivery, destination, ""), progress));
        return new Job.Outcome(PreviewPage.path(id), Message.of("import.previewed"));
    }

    private Destination guess(Delivery delivery) {
        CollectionDesign design = delivery.design();
        Destination guessed = Destination.guess(
                design == null ? delivery.name() : design.labels().items() + ".csv",
                collections.allForStaff(),
                currentUser.isAdmin());
        CollectionDefinition existing = guessed.existing();
        if (design == null || !currentUser.isAdmin() || (existing != null && design.agreesWith(existing))) {
            return guessed;
        }
        return newCollection(design.labels().items());
    }

    private static int found(FilesPreview preview) {
        return preview.report().attached() + preview.report().known();
    }
}
