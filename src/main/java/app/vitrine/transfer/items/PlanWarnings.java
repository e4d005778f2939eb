package app.vitrine.transfer.items;

import app.vitrine.catalogue.FieldDraft;
import app.vitrine.catalogue.FieldOption;
import app.vitrine.catalogue.Words;
import app.vitrine.platform.text.Keys;
import app.vitrine.platform.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a plan guesses, leaves out or adds, in words. */
final class PlanWarnings {
    private PlanWarnings() {}

    static List<Message> of(Survey survey, ImportPlan plan) {
        List<Message> warnings = new ArrayList<>(survey.warnings);
        for (int at = 0; at < plan.columns().size(); at++) {
            ColumnPlan column = plan.columns().get(at);
            ColumnProfile profile = survey.columns.get(at);
            Question.about(survey, plan, at)
                    .ifPresent(question -> warnings.add(
                            Message.of("import.taken", profile.heading, question.cell(), question.taken(column))));
            about(profile, column, plan.words(survey)).ifPresent(warnings::add);
        }
        List<String> added = plan.columnsFor(Target.NEW_FIELD).stream()
                .map(at -> plan.columns().get(at).draft().label())
                .toList();
        if (plan.destination().existing() != null && !added.isEmpty()) {
            warnings.add(Message.of("import.addsFields", String.join(", ", added)));
        }
        return warnings;
    }

    private static Optional<Message> about(ColumnProfile profile, ColumnPlan column, Words words) {
        String heading = profile.heading;
        return switch (column.target()) {
            case SKIP ->
                Optional.of(Message.of("import.leftOut", heading))
                        .filter(warning -> !profile.isEmpty() && !heading.equals(Headings.PROBLEM));
            case NAME ->
                Optional.of(Message.of("import.nameGuessed", heading))
                        .filter(warning -> Headings.rank(Target.NAME, heading).isEmpty()
                                && !(words.name().equalsIgnoreCase(heading) && profile.isAll(ColumnProfile.Kind.TEXT)));
            case NEW_FIELD -> aboutNewField(profile, column.draft());
            default -> Optional.empty();
        };
    }

    private static Optional<Message> aboutNewField(ColumnProfile profile, FieldDraft draft) {
        if (draft.options().contains(FieldOption.PRIVATE)) {
            return Optional.of(Message.of("import.private", profile.heading));
        }
        return FieldGuess.doubt(profile, draft.type())
                .or(() -> Optional.of(Message.of("import.relabelled", profile.heading, draft.label()))
                        .filter(warning -> !Keys.search(draft.label()).equals(Keys.search(profile.heading))));
    }
}
