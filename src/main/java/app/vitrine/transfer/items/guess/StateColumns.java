package app.vitrine.transfer.items.guess;

import app.vitrine.transfer.items.plan.ColumnTarget;
import app.vitrine.transfer.items.survey.CellSample;
import app.vitrine.transfer.items.survey.CellWords;
import app.vitrine.transfer.items.survey.ColumnProfile;
import app.vitrine.transfer.items.survey.Meaning;
import java.util.Optional;

/** Finds the columns that say which rows are public. With several, a row is public only if all of them say so. */
final class StateColumns {
    private StateColumns() {}

    static void assign(Assignment columns) {
        columns.putAll(
                at -> columns.column(at).means(Meaning.HIDDEN) && holdsStates(columns.column(at)), ColumnTarget.HIDDEN);
        columns.putAll(
                at -> (columns.column(at).means(Meaning.PUBLISHED)
                                || columns.column(at).means(Meaning.STATUS))
                        && holdsStates(columns.column(at)),
                ColumnTarget.PUBLISHED);
    }

    /**
     * A status such as "sold" or "on loan" is about the thing, not about its page. Only some cells of it need be known.
     */
    private static boolean holdsStates(ColumnProfile column) {
        CellSample sample = column.sample();
        double known = sample.share(text ->
                CellWords.flag(text).or(() -> CellWords.isPublicState(text)).isPresent());
        boolean hides = sample.share(text -> CellWords.isPublicState(text).equals(Optional.of(false))) > 0;
        return known >= (column.means(Meaning.STATUS) && !hides ? 1 : 0.6);
    }
}
