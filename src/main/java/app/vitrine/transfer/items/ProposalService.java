package app.vitrine.transfer.items;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.account.CurrentUser;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.platform.Roles;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.web.form.Upload;
import app.vitrine.transfer.Progress;
import app.vitrine.transfer.files.Delivery;
import app.vitrine.transfer.items.guess.GuessContext;
import app.vitrine.transfer.items.guess.KeyGuess;
import app.vitrine.transfer.items.guess.PlanGuess;
import app.vitrine.transfer.items.plan.Destination;
import app.vitrine.transfer.items.plan.ImportPlan;
import app.vitrine.transfer.items.plan.Mapping;
import app.vitrine.transfer.items.plan.PastSheet;
import app.vitrine.transfer.items.survey.SheetSurvey;
import app.vitrine.transfer.items.survey.SurveyOptions;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Proposes where a sheet goes and how, from the sheet itself and from what earlier imports have left. */
@Stateless
@RolesAllowed(Roles.EDITOR)
@TransactionAttribute(SUPPORTS)
public class ProposalService {
    private static final Logger LOG = Logger.getLogger(ProposalService.class.getName());

    @Inject
    private CollectionService collections;

    @Inject
    private ImportLog log;

    @Inject
    private ItemFinder finder;

    @Inject
    private CurrentUser currentUser;

    /** For a preview, where the editor sees the key that is proposed. {@code key} is a column's heading, or empty. */
    public ImportPlan forPreview(SheetSurvey survey, Delivery delivery, Destination destination, String key) {
        return propose(survey, destination, context(delivery, destination, false), key);
    }

    /**
     * A script's rows are new items unless it names a key. With files it needs one, or each file would fit two items.
     */
    public ImportPlan forScript(SheetSurvey survey, Delivery delivery, Destination destination, String key) {
        return propose(survey, destination, context(delivery, destination, true), key);
    }

    /** The collections that hold this very sheet's items already. */
    public List<CollectionDefinition> collectionsWith(SheetSurvey survey) {
        return log.collectionsWith(survey).stream()
                .distinct()
                .map(collections::get)
                .toList();
    }

    /** The collection that has had a sheet with these columns, and with this file's name or with most of its items. */
    public Optional<CollectionDefinition> collectionFor(SheetSurvey survey) {
        return collections.allForStaff().stream()
                .filter(collection -> {
                    List<PastSheet> earlier = log.sheetsOf(collection);
                    List<PastSheet> alike = earlier.stream()
                            .filter(sheet -> sheet.resembles(survey))
                            .toList();
                    Supplier<ImportPlan> plan = () -> PlanGuess.of(
                            survey, Destination.of(collection), new GuessContext(true, false, false, false, earlier));
                    return !alike.isEmpty()
                            && finder.shareOfKnownNames(survey, plan.get())
                                    >= (alike.stream()
                                                    .anyMatch(sheet -> sheet.isNamedLike(
                                                            survey.file().name()))
                                            ? Double.MIN_VALUE
                                            : KeyGuess.LEAST_KNOWN_NAMES);
                })
                .reduce((older, newer) -> newer);
    }

    /**
     * Reads a file as one of its name was read last time, if that gives the same columns, and else as it seems to be.
     */
    public SheetSurvey survey(Upload file, Progress progress) {
        Optional<PastSheet> corrected = collections.allForStaff().stream()
                .flatMap(collection -> log.sheetsOf(collection).stream())
                .filter(sheet ->
                        sheet.isNamedLike(file.name()) && sheet.mapping().tidiedCells())
                .max(Comparator.comparing(sheet -> Collections.max(sheet.importIds())))
                .filter(sheet -> !sheet.mapping().options().equals(SurveyOptions.DETECT));
        try {
            Optional<SheetSurvey> asBefore = corrected
                    .map(sheet -> new SheetSurvey(file, sheet.mapping().options(), progress))
                    .filter(survey -> corrected.get().resembles(survey));
            if (asBefore.isPresent()) {
                return asBefore.get();
            }
        } catch (InvalidException otherFile) {
            LOG.log(Level.FINE, "A sheet could not be read as before", otherFile);
        }
        return new SheetSurvey(file, SurveyOptions.DETECT, progress);
    }

    /** A script's rows that name a parent stay items of their own, unless the collection's were combined before. */
    public SurveyOptions.Combine combineForScript(Destination destination) {
        CollectionDefinition existing = destination.existing();
        return existing == null
                ? SurveyOptions.Combine.ALL
                : log.sheetsOf(existing).stream()
                        .findFirst()
                        .map(PastSheet::mapping)
                        .orElse(Mapping.NONE)
                        .options()
                        .combine();
    }

    private ImportPlan propose(SheetSurvey survey, Destination destination, GuessContext context, String key) {
        if (!key.isEmpty()) {
            return PlanGuess.of(survey, destination, context.asKeyed()).keyedBy(key, survey);
        }
        ImportPlan plan = PlanGuess.of(survey, destination, context);
        if (destination.existing() == null || (context.scripted() && !context.withFiles())) {
            return plan;
        }
        int likely = KeyGuess.of(survey, plan, context, finder.shareOfKnownNames(survey, plan));
        ImportPlan keyed = likely < 0 ? plan : PlanGuess.of(survey, destination, context.asKeyed());
        return likely == ImportPlan.NONE || !keyed.canBeKey(likely) ? plan : keyed.withKey(likely);
    }

    private GuessContext context(Delivery delivery, Destination destination, boolean scripted) {
        CollectionDefinition existing = destination.existing();
        return new GuessContext(
                currentUser.isAdmin(),
                scripted,
                !delivery.files().isEmpty(),
                false,
                existing == null ? List.of() : log.sheetsOf(existing));
    }
}
