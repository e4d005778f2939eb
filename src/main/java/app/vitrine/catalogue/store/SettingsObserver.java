package app.vitrine.catalogue.store;

import app.vitrine.catalogue.CollectionChanged;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionRows;
import app.vitrine.catalogue.CollectionSettings;
import app.vitrine.catalogue.ItemRows;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.site.IndexOutdated;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.List;

/** Derives items' keys and search documents again when a setting that they depend on changes. */
@ServiceHelper
class SettingsObserver {
    @Inject
    private CollectionRows collections;

    @Inject
    private ItemRows rows;

    @Inject
    private MakerStore makerStore;

    @Inject
    private ItemIndex index;

    @Inject
    private ItemWriter writer;

    /** Sort keys, and dates and numbers in the index, depend on the site's language. */
    void refreshAll(@Observes IndexOutdated event) {
        makerStore.updateKeys();
        collections.allForStaff().forEach(collection -> writer.refresh(collection, rows.ids(collection), List.of()));
    }

    void followSettings(@Observes CollectionChanged change) {
        CollectionDefinition collection = change.collection();
        CollectionSettings now = collection.settings();
        if (change.before().titles() != now.titles()
                || !change.before().sold().equals(now.sold())
                || change.before().descriptionVisibility() != now.descriptionVisibility()) {
            writer.refresh(collection, rows.ids(collection), List.of());
        } else if (change.before().visibility() != now.visibility()) {
            index.updateAudience(collection, rows.ids(collection));
        }
    }
}
