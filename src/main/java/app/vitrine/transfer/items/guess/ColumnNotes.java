package app.vitrine.transfer.items.guess;

import app.vitrine.account.Visibility;
import app.vitrine.platform.text.Message;
import app.vitrine.transfer.items.plan.ColumnTarget;
import app.vitrine.transfer.items.plan.ImportPlan;
import app.vitrine.transfer.items.survey.SheetSurvey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which columns stay private, which become public and which are empty, in words. */
public final class ColumnNotes {
    private static final int MAX_NAMED = 12;

    private ColumnNotes() {}

    public static List<Message> of(SheetSurvey survey, ImportPlan plan) {
        List<Message> notes = new ArrayList<>();
        List<Integer> added = plan.columnsFor(ColumnTarget.NEW_FIELD);
        Predicate<Integer> system =
                at -> PrivacyGuess.reason(survey, at).equals(Optional.of(PrivacyGuess.Reason.SYSTEM));
        add(
                notes,
                "import.private",
                survey,
                added.stream().filter(plan::isRestricted).filter(system.negate()));
        add(
                notes,
                "import.system",
                survey,
                added.stream().filter(plan::isRestricted).filter(system));
        add(
                notes,
                "import.emptyColumns",
                survey,
                plan.columnsFor(ColumnTarget.SKIP).stream()
                        .filter(at -> survey.columns().get(at).isEmpty()
                                && !survey.header().cell(at).isEmpty()));
        return notes;
    }

    /** The columns that a collection which others can see already would show them for the first time. */
    public static Optional<Message> newlyPublic(SheetSurvey survey, ImportPlan plan) {
        List<Message> notes = new ArrayList<>();
        if (plan.destination().existing() != null && plan.settings().visibility() != Visibility.STAFF) {
            add(
                    notes,
                    "import.newlyPublic",
                    survey,
                    plan.columnsFor(ColumnTarget.NEW_FIELD).stream().filter(at -> !plan.isRestricted(at)));
        }
        return notes.stream().findFirst();
    }

    private static void add(List<Message> notes, String key, SheetSurvey survey, Stream<Integer> columns) {
        List<String> headings =
                columns.map(at -> survey.columns().get(at).heading()).toList();
        int named = key.equals("import.system") || key.equals("import.emptyColumns") ? MAX_NAMED : headings.size();
        if (!headings.isEmpty()) {
            notes.add(Message.of(
                    key,
                    headings.size(),
                    headings.stream()
                            .limit(named)
                            .collect(Collectors.joining(", ", "", headings.size() > named ? ", …" : ""))));
        }
    }
}
