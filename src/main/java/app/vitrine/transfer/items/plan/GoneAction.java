package app.vitrine.transfer.items.plan;

import app.vitrine.platform.text.Labelled;
import app.vitrine.platform.text.Message;

/** What an import does with the items whose rows are no longer in the sheet. */
public enum GoneAction implements Labelled {
    KEEP,
    HIDE,
    TRASH;

    @Override
    public String label() {
        return Message.of("import.gone." + name()).text();
    }
}
