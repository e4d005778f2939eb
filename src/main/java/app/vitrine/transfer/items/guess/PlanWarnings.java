package app.vitrine.transfer.items.guess;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.platform.text.Message;
import app.vitrine.transfer.items.plan.Ambiguity;
import app.vitrine.transfer.items.plan.ColumnPlan;
import app.vitrine.transfer.items.plan.ColumnTarget;
import app.vitrine.transfer.items.plan.ImportPlan;
import app.vitrine.transfer.items.survey.ColumnProfile;
import app.vitrine.transfer.items.survey.Headings;
import app.vitrine.transfer.items.survey.Meaning;
import app.vitrine.transfer.items.survey.SheetSurvey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a plan guesses or leaves out, in words. */
public final class PlanWarnings {
    private PlanWarnings() {}

    public static List<Message> of(SheetSurvey survey, ImportPlan plan) {
        List<Message> warnings =
                new ArrayList<>(ColumnNotes.newlyPublic(survey, plan).stream().toList());
        warnings.addAll(survey.warnings());
        for (int at = 0; at < plan.columns().size(); at++) {
            ColumnPlan column = plan.columns().get(at);
            ColumnProfile profile = survey.columns().get(at);
            Ambiguity.about(survey, plan, at)
                    .filter(question -> !column.format().answered())
                    .ifPresent(question -> warnings.add(
                            Message.of("import.taken", profile.heading(), question.cell(), question.taken(column))));
            FieldType type = plan.typeOf(at);
            if (type == FieldType.DATE
                    ? profile.dates().isMixed()
                    : (type.isOrdered() && profile.numbers().isMixed())) {
                warnings.add(Message.of("import.mixedSpellings", profile.heading()));
            }
            about(plan, at, profile).ifPresent(warnings::add);
        }
        aboutNameAndMaker(survey, plan).ifPresent(warnings::add);
        warnings.addAll(ColumnNotes.of(survey, plan));
        return warnings;
    }

    private static Optional<Message> aboutNameAndMaker(SheetSurvey survey, ImportPlan plan) {
        CollectionDefinition existing = plan.destination().existing();
        boolean updates = plan.key() != ImportPlan.NONE || plan.column(ColumnTarget.ID) != ImportPlan.NONE;
        if (plan.nameColumns().isEmpty()) {
            return Optional.of(
                            Message.of("import.noColumnFor", plan.labels(survey).name()))
                    .filter(any -> !updates);
        }
        if (!updates
                && plan.column(ColumnTarget.MAKER) == ImportPlan.NONE
                && existing != null
                && existing.settings().makerRequired()) {
            return Optional.of(
                    Message.of("import.noColumnFor", existing.labels().maker()));
        }
        String headings =
                plan.nameColumns().stream().map(survey.headings()::get).collect(Collectors.joining(" + "));
        return Optional.of(Message.of(
                        "import.nameGuessed", headings, survey.header().number()))
                .filter(any -> !KeyGuess.saysName(survey, plan));
    }

    private static Optional<Message> about(ImportPlan plan, int at, ColumnProfile profile) {
        String heading = profile.heading();
        ColumnPlan column = plan.columns().get(at);
        Optional<Message> contact = profile.contact()
                .filter(any ->
                        !plan.isRestricted(at) && column.format().reading().tidies())
                .map(cell -> Message.of("import.contact", heading, cell.row()));
        return switch (column.target()) {
            case SKIP ->
                Optional.of(Message.of("import.leftOut", heading))
                        .filter(warning -> !profile.isEmpty()
                                && !heading.equals(Headings.PROBLEM)
                                && !profile.means(Meaning.THUMBNAIL));
            case NEW_FIELD ->
                contact.or(() ->
                                FieldGuess.doubt(profile, column.draft().type()).filter(any -> !plan.isRestricted(at)))
                        .or(() -> Optional.of(Message.of(
                                        "import.relabelled",
                                        heading,
                                        column.draft().label()))
                                .filter(any -> column.draft()
                                        .label()
                                        .matches(Pattern.quote(Headings.label(heading)) + " \\d+")));
            case FIELD, NAME, MAKER, DESCRIPTION -> contact;
            default -> Optional.empty();
        };
    }
}
