package app.vitrine.catalogue.bulk;

import app.vitrine.catalogue.Item;
import app.vitrine.platform.text.Labelled;
import app.vitrine.platform.text.Message;

/** A change of state for any number of items. */
public enum BulkAction implements Labelled {
    PUBLISH,
    HIDE,
    TRASH,
    RESTORE;

    Item applyTo(Item item) {
        return switch (this) {
            case PUBLISH, HIDE -> item.withPublished(this == PUBLISH);
            case TRASH, RESTORE -> item.withTrashed(this == TRASH);
        };
    }

    Message done(String items) {
        return Message.of("bulk.done." + name(), items);
    }

    @Override
    public String label() {
        return Message.of("bulk.action." + name()).text();
    }
}
