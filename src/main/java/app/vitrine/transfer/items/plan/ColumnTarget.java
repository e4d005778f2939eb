package app.vitrine.transfer.items.plan;

import app.vitrine.platform.text.Message;

/** Where a column goes. The names are stored. */
public enum ColumnTarget {
    SKIP,
    ID,
    VERSION,
    MAKER,
    /** Goes before the first maker's name. */
    FIRST_NAME,
    NAME,
    DESCRIPTION,
    IMAGE_URL,
    PUBLISHED,
    /** The reverse of {@link #PUBLISHED}. */
    HIDDEN,
    /** Completes the place whose column holds the latitude. */
    LONGITUDE,
    FIELD,
    NEW_FIELD;

    /** Whether several columns can go there. */
    public boolean takesSeveral() {
        return this != ID && this != VERSION && this != FIRST_NAME && this != LONGITUDE && this != FIELD;
    }

    /** Not for {@link #FIELD}, which uses the field's label. */
    public String label() {
        return Message.of("import.target." + name()).text();
    }
}
