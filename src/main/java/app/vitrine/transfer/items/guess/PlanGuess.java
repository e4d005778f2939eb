package app.vitrine.transfer.items.guess;

import static java.util.Objects.requireNonNull;

import app.vitrine.catalogue.ItemCollection;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldDraft;
import app.vitrine.catalogue.type.FieldOption;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.catalogue.type.LongTextType;
import app.vitrine.catalogue.type.value.Place;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.transfer.items.plan.CellFormat;
import app.vitrine.transfer.items.plan.CellReading;
import app.vitrine.transfer.items.plan.ColumnPlan;
import app.vitrine.transfer.items.plan.ColumnTarget;
import app.vitrine.transfer.items.plan.Destination;
import app.vitrine.transfer.items.plan.ImportPlan;
import app.vitrine.transfer.items.survey.Headings;
import app.vitrine.transfer.items.survey.Meaning;
import app.vitrine.transfer.items.survey.SaleColumn;
import app.vitrine.transfer.items.survey.SheetSurvey;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Proposes a plan: first where each column goes, and then what the new fields are like. */
public final class PlanGuess {
    private final Assignment columns;
    private final Destination destination;
    private final GuessContext context;
    private final CellReading reading;
    private final Map<Integer, FieldType> types = new HashMap<>();
    private final Map<Integer, PrivacyGuess.Reason> reasons = new HashMap<>();

    private PlanGuess(SheetSurvey survey, Destination destination, GuessContext context) {
        columns = new Assignment(survey);
        this.destination = destination;
        this.context = context;
        boolean exact = survey.isExport()
                || survey.listsOwnFiles()
                || (context.scripted()
                        && destination.existing() != null
                        && !context.mappingFor(survey).tidiedCells());
        reading = exact ? CellReading.EXACT : CellReading.TIDIED;
    }

    /** Without the right to add fields, a column that matches none is left out, which the preview says. */
    public static ImportPlan of(SheetSurvey survey, Destination destination, GuessContext context) {
        return new PlanGuess(survey, destination, context).plan();
    }

    private ImportPlan plan() {
        Map<Integer, CellFormat> remembered = new KnownColumns(columns, destination).assign(context.earlier());
        // Rows that update need no name, and a wrong guess would rename their items.
        boolean needsName = !context.keyed() && !columns.has(ColumnTarget.ID);
        TitleGuess titles = new TitleGuess(columns);
        if (reading == CellReading.EXACT) {
            new ScriptRules(columns).assign(destination.existing() == null || context.withFiles(), needsName);
        } else {
            columns.putAll(at -> columns.column(at).isEmpty(), ColumnTarget.SKIP);
            PictureColumns.assign(columns, true);
            StateColumns.assign(columns);
            assignPlace();
            titles.assign(needsName);
        }
        if (reading.tidies() || destination.existing() == null) {
            assignAvailability();
        }
        columns.all().forEach(this::judge);
        leaveOutWhatCannotBeAField();
        Destination titled = destination.design() == null
                ? destination.with(destination.settings().visibility(), titles.titles())
                : destination;
        return new ImportPlan(titled, columnPlans(remembered));
    }

    /** A latitude and a longitude become one place. */
    private void assignPlace() {
        Optional<Integer> latitude = columns.firstFree(at -> columns.column(at).means(Meaning.LATITUDE)
                && !columns.column(at).means(Meaning.LONGITUDE)
                && holdsDegrees(at, "%s; 0"));
        Optional<Integer> longitude = columns.firstFree(at -> columns.column(at).means(Meaning.LONGITUDE)
                && !columns.column(at).means(Meaning.LATITUDE)
                && holdsDegrees(at, "0; %s"));
        if (latitude.isPresent() && longitude.isPresent() && !columns.has(ColumnTarget.LONGITUDE)) {
            destination.fields().stream()
                    .filter(field -> field.type() == FieldType.PLACE)
                    .forEach(field -> columns.putField(latitude.get(), field));
            types.put(latitude.get(), FieldType.PLACE);
            columns.put(longitude.get(), ColumnTarget.LONGITUDE);
        }
    }

    private void assignAvailability() {
        boolean priced = columns.all()
                .anyMatch(at -> columns.column(at).means(Meaning.MONEY)
                        && !columns.column(at).isEmpty()
                        && PrivacyGuess.reason(columns.survey(), at).isEmpty());
        columns.best(at -> columns.isInName(at) ? 0 : new SaleColumn(columns.column(at)).score(priced))
                .ifPresent(at -> destination.fields().stream()
                        .filter(field -> field.type() == FieldType.AVAILABILITY)
                        .findFirst()
                        .ifPresentOrElse(
                                field -> columns.putField(at, field), () -> types.put(at, FieldType.AVAILABILITY)));
    }

    private boolean holdsDegrees(int at, String place) {
        return columns.column(at)
                        .sample()
                        .share(text -> Place.parse(place.formatted(text)).isPresent())
                >= 0.8;
    }

    /** A script's new fields stay public unless they look sensitive, as it may read them back. */
    private void judge(int at) {
        if (reading.tidies() && FieldGuess.holdsTicks(columns.survey(), columns.column(at))) {
            types.putIfAbsent(at, FieldType.YES_NO);
        }
        types.computeIfAbsent(at, any -> FieldGuess.type(columns.column(at)));
        if (!columns.isInName(at) && type(at) != FieldType.AVAILABILITY) {
            PrivacyGuess.reason(columns.survey(), at)
                    .filter(reason -> reading.tidies()
                            || (reason != PrivacyGuess.Reason.SYSTEM && reason != PrivacyGuess.Reason.UNKNOWN))
                    .ifPresent(reason -> reasons.put(at, reason));
        }
    }

    /** A program's own columns are not worth a rejected row, nor the last of the fields that a collection can have. */
    private void leaveOutWhatCannotBeAField() {
        columns.putAll(at -> !context.mayAddFields(), ColumnTarget.SKIP);
        columns.putAll(
                at -> reading.tidies()
                        && reasons.containsKey(at)
                        && columns.column(at).longest() > LongTextType.MAX_LENGTH,
                ColumnTarget.SKIP);
        columns.free()
                .filter(at -> reading.tidies())
                .sorted(Comparator.comparing((Integer at) -> reasons.get(at) == PrivacyGuess.Reason.SYSTEM)
                        .thenComparing(at -> -columns.fill(at)))
                .skip(Math.max(
                        0, ItemCollection.MAX_FIELDS - destination.fields().size()))
                .toList()
                .forEach(at -> columns.put(at, ColumnTarget.SKIP));
        if (columns.all()
                .noneMatch(at -> columns.target(at) != ColumnTarget.SKIP
                        && columns.field(at).map(FieldDefinition::type).orElse(type(at)) == FieldType.PLACE)) {
            columns.first(ColumnTarget.LONGITUDE).ifPresent(columns::leaveOut);
        }
    }

    private List<ColumnPlan> columnPlans(Map<Integer, CellFormat> remembered) {
        FilterGuess chosen = new FilterGuess(
                columns,
                columns.free().filter(at -> !reasons.containsKey(at)).collect(Collectors.toMap(at -> at, this::type)));
        List<Integer> filters = chosen.filters(destination);
        List<Integer> onCards = chosen.onCards(destination);
        List<ColumnPlan> plans = columns.all()
                .map(at -> {
                    FieldDraft draft = destination
                            .designOf(columns.heading(at))
                            .orElseGet(() -> FieldGuess.draft(
                                            columns.column(at),
                                            reading == CellReading.EXACT
                                                    ? Headings.label(columns.heading(at))
                                                    : FieldLabels.of(columns, at, type(at)),
                                            type(at),
                                            Set.of())
                                    .withOption(
                                            FieldOption.FILTER,
                                            filters.contains(at) || type(at) == FieldType.AVAILABILITY)
                                    .withOption(FieldOption.ON_CARDS, onCards.contains(at))
                                    .withOption(FieldOption.PRIVATE, reasons.containsKey(at)));
                    FieldType type =
                            columns.field(at).map(FieldDefinition::type).orElse(draft.type());
                    return new ColumnPlan(
                            columns.target(at),
                            columns.field(at).map(FieldDefinition::slug).orElse(""),
                            draft,
                            FormatGuess.of(columns, at, type, reading, remembered.get(at)),
                            columns.isInName(at));
                })
                .toList();
        Set<String> taken = new ImportPlan(destination, plans).takenLabels(columns.survey());
        return plans.stream().map(plan -> withFreeLabel(plan, taken)).toList();
    }

    private static ColumnPlan withFreeLabel(ColumnPlan plan, Set<String> taken) {
        int twins = 0;
        while (plan.target() == ColumnTarget.NEW_FIELD
                && !taken.add(
                        TextKeys.identity(FieldLabels.numbered(plan.draft().label(), twins)))) {
            twins++;
        }
        return new ColumnPlan(
                plan.target(),
                plan.field(),
                plan.draft().withLabel(FieldLabels.numbered(plan.draft().label(), twins)),
                plan.format(),
                plan.inName());
    }

    private FieldType type(int at) {
        return requireNonNull(types.get(at));
    }
}
