package app.vitrine.transfer.items.guess;

import app.vitrine.transfer.items.plan.Mapping;
import app.vitrine.transfer.items.plan.PastSheet;
import app.vitrine.transfer.items.survey.SheetSurvey;
import java.util.List;

/**
 * What a guess depends on besides the sheet.
 *
 * @param scripted whether the import comes through the API, where nobody sees a preview
 * @param keyed whether rows update items by a key, and so need no name
 * @param earlier the sheets that the collection has had, the latest first
 */
public record GuessContext(
        boolean mayAddFields, boolean scripted, boolean withFiles, boolean keyed, List<PastSheet> earlier) {
    public GuessContext asKeyed() {
        return new GuessContext(mayAddFields, scripted, withFiles, true, earlier);
    }

    /** The mapping of the latest import of the same sheet. */
    Mapping mappingFor(SheetSurvey survey) {
        return earlier.stream()
                .filter(sheet -> sheet.resembles(survey))
                .map(PastSheet::mapping)
                .findFirst()
                .orElse(Mapping.NONE);
    }
}
