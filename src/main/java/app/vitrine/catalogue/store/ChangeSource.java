package app.vitrine.catalogue.store;

import app.vitrine.platform.text.Labelled;
import app.vitrine.platform.text.Message;
import java.util.Set;

/** What changed an item. The names are stored. */
public enum ChangeSource implements Labelled {
    FORM,
    API,
    IMPORT,
    BULK_EDIT,
    UNDO,
    HISTORY,
    MAKER_RENAMED,
    FIELD_CONVERTED,
    LINK_COPIED,
    /** A file that it shares with another item was made private or public there. */
    FILE_MARKED;

    /** Nobody's edits of the item: they follow from something else, and so do not stand in the way of an undo. */
    public static final Set<ChangeSource> INDIRECT = Set.of(MAKER_RENAMED, FIELD_CONVERTED, LINK_COPIED, FILE_MARKED);

    @Override
    public String label() {
        return Message.of("history.source." + name()).text();
    }
}
