package app.vitrine.account;

import app.vitrine.platform.text.Labelled;
import app.vitrine.platform.text.Message;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Who may see something, from the most people to the fewest. The names and the levels are stored. */
public enum Visibility implements Labelled {
    PUBLIC(0),
    /** Everyone who is logged in. */
    MEMBERS(1),
    /** Editors and admins. */
    STAFF(2);

    private final int level;

    Visibility(int level) {
        this.level = level;
    }

    public int level() {
        return level;
    }

    /** Whether those who belong to this audience belong to the other too. */
    public boolean isWithin(Visibility other) {
        return level >= other.level;
    }

    /** An SQL expression for the level of the name in a column. */
    public static String levelIn(String column) {
        return Stream.of(values())
                .map(each -> " when '" + each + "' then " + each.level)
                .collect(Collectors.joining("", "case " + column, " end"));
    }

    @Override
    public String label() {
        return Message.of("visibility." + name()).text();
    }
}
