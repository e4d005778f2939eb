package app.vitrine.catalogue.history;

import java.util.Locale;

/** A way back in an item's history. */
public enum Reversal {
    /** Takes back one change, and keeps the later ones. */
    UNDO,
    /** Takes back a change and all later ones. */
    RESTORE;

    /** The query parameter that names the change. */
    public String parameter() {
        return name().toLowerCase(Locale.ROOT);
    }
}
