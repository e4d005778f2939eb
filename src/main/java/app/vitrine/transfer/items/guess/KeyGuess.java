package app.vitrine.transfer.items.guess;

import app.vitrine.platform.text.TextKeys;
import app.vitrine.transfer.items.plan.ColumnTarget;
import app.vitrine.transfer.items.plan.ImportPlan;
import app.vitrine.transfer.items.survey.ColumnProfile;
import app.vitrine.transfer.items.survey.Headings;
import app.vitrine.transfer.items.survey.SheetSurvey;
import java.util.List;
import java.util.stream.IntStream;

/** Proposes how rows find the items that they update. */
public final class KeyGuess {
    /** A sheet lists a collection's items if at least this share of its names are there. */
    public static final double LEAST_KNOWN_NAMES = 0.5;

    private KeyGuess() {}

    /**
     * The key that was chosen before, or else an identifier, or else the title.
     *
     * @param knownNames the share of the sheet's names that the collection has
     */
    public static int of(SheetSurvey survey, ImportPlan plan, GuessContext context, double knownNames) {
        if (plan.column(ColumnTarget.ID) != ImportPlan.NONE) {
            return ImportPlan.NONE;
        }
        int remembered = survey.headings().indexOf(context.mappingFor(survey).key());
        if (remembered >= 0 && plan.canBeKey(remembered)) {
            return remembered;
        }
        boolean sameItems = knownNames >= LEAST_KNOWN_NAMES && !context.scripted();
        // Rows that are merely numbered get other numbers when one is inserted, and another sheet numbers its own
        // alike.
        boolean numbersWillDo = !sameItems && (knownNames > 0 || !saysName(survey, plan));
        return plan.columnsFor(ColumnTarget.FIELD).stream()
                .filter(at -> plan.canBeKey(at)
                        && identifiesRows(survey, survey.columns().get(at)))
                .filter(at -> numbersWillDo || !countsRows(survey.columns().get(at)))
                .findFirst()
                .orElse(sameItems && plan.canBeKey(ImportPlan.BY_TITLE) ? ImportPlan.BY_TITLE : ImportPlan.NONE);
    }

    /** Whether the name's column was picked for its heading, and not for its cells. */
    public static boolean saysName(SheetSurvey survey, ImportPlan plan) {
        return plan.nameColumns().stream()
                .map(at -> survey.columns().get(at).heading())
                .anyMatch(heading -> TitleGuess.saysName(heading)
                        || survey.isExport()
                        || (plan.destination().existing() != null
                                && TextKeys.search(plan.labels(survey).name()).equals(TextKeys.search(heading))));
    }

    private static boolean identifiesRows(SheetSurvey survey, ColumnProfile column) {
        return Headings.isIdentifier(column.heading())
                && !column.sample().hasRepeats()
                && column.values() == survey.rows();
    }

    private static boolean countsRows(ColumnProfile column) {
        List<String> texts = column.sample().texts();
        return IntStream.range(0, texts.size()).allMatch(at -> texts.get(at).equals(Integer.toString(at + 1)));
    }
}
