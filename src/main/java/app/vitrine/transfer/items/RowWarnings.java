package app.vitrine.transfer.items;

import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers what happened to single cells and rows into one warning for each kind and column. */
final class RowWarnings {
    private static final int LISTED_ROWS = 5;
    private static final int EXAMPLE_LENGTH = 40;

    private final Map<WarningGroup, Occurrences> tallies = new LinkedHashMap<>();

    /** Each has a message that takes the heading, the count, the first rows and an example. */
    enum Kind {
        NOTHING,
        UNIT,
        TIME,
        CENTURY,
        SERIAL,
        LINE_BREAKS,
        EXPONENT,
        YEAR_AS_DAY,
        UNDATED,
        NO_NAME,
        EMPTY_SLOT,
        UNKNOWN_STATE,
        HIDDEN,
        TOO_MANY_PICTURES,
        TOO_MANY_VARIANTS,
        LIKE_TOTAL,
        IDENTICAL,
        SHORT_ROW,
        LONE_CELL,
        UNKNOWN_ID,
        NO_VERSION,
        EDITED,
        REPUBLISHED,
        OVERWRITTEN
    }

    void add(Kind kind, String heading, int row, String example) {
        Occurrences occurrences =
                tallies.computeIfAbsent(new WarningGroup(kind, heading), group -> new Occurrences(example));
        if (occurrences.count++ < LISTED_ROWS) {
            occurrences.rows.add(Integer.toString(row));
        }
    }

    List<Message> messages() {
        List<Message> messages = new ArrayList<>();
        tallies.forEach((group, occurrences) -> messages.add(Message.of(
                "import.note." + group.kind(),
                group.heading(),
                occurrences.count,
                Message.of(
                                "import.rows",
                                occurrences.count,
                                String.join(", ", occurrences.rows),
                                occurrences.count - LISTED_ROWS)
                        .text(),
                Text.shorten(Text.line(occurrences.example), EXAMPLE_LENGTH))));
        return messages;
    }

    private record WarningGroup(Kind kind, String heading) {}

    private static final class Occurrences {
        final List<String> rows = new ArrayList<>();
        final String example;
        int count;

        Occurrences(String example) {
            this.example = example;
        }
    }
}
