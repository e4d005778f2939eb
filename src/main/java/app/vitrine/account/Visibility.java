package app.vitrine.account;

import app.vitrine.platform.text.Labelled;
import app.vitrine.platform.text.Message;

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

    @Override
    public String label() {
        return Message.of("visibility." + name()).text();
    }
}
