package app.vitrine.transfer.items.survey;

import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.transfer.sheet.ReadOptions;
import java.util.Map;

/**
 * How a file becomes rows. It is remembered as JSON, so the names must not change.
 *
 * @param headerRow its number, {@link #GUESS} or {@link #NO_HEADER}
 */
public record SurveyOptions(ReadOptions read, int headerRow, Combine combine) {
    public static final int GUESS = -1;
    public static final int NO_HEADER = 0;
    public static final SurveyOptions DETECT = new SurveyOptions(ReadOptions.DETECT, GUESS, Combine.ALL);
    /** For a file that Vitrine wrote. */
    public static final SurveyOptions OWN_CSV = new SurveyOptions(ReadOptions.OWN_CSV, 1, Combine.NONE);

    /** Which rows that continue an item are combined with it. */
    public enum Combine {
        ALL,
        /** Only those that could not be items, as they have no name. */
        NAMELESS,
        NONE
    }

    /** Empty text gives {@link #GUESS}. Throws {@link InvalidException} under the name {@code input}. */
    public static int parseHeaderRow(String typed, String input) {
        if (!typed.matches("\\d{0,7}")) {
            throw new InvalidException(Map.of(input, Message.of("import.headerRow.hint")));
        }
        return typed.isEmpty() ? GUESS : Integer.parseInt(typed);
    }
}
