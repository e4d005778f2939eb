package app.vitrine.catalogue.history;

import app.vitrine.platform.text.Labelled;
import app.vitrine.platform.text.Message;

/** What changed an item. The names are stored. */
public enum ChangeSource implements Labelled {
    FORM,
    API,
    IMPORT,
    BULK_EDIT,
    UNDO,
    HISTORY;

    @Override
    public String label() {
        return Message.of("history.source." + name()).text();
    }
}
