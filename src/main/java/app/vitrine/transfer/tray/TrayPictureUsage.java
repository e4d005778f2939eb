package app.vitrine.transfer.tray;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.media.PictureUsage;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.text.Message;
import jakarta.inject.Inject;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;

/** The files that wait in a collection's tray. */
@ServiceHelper
public class TrayPictureUsage implements PictureUsage {
    @Inject
    private CollectionService collections;

    @Override
    public Sql attached() {
        return Sql.of(
                "select collection_id as owner_id, picture_id, ? as audience from tray_file", Visibility.STAFF.level());
    }

    @Override
    public Sql texts() {
        return Sql.of("select 0 as owner_id, '' as text, 0 as audience");
    }

    @Override
    public Map<Long, Use> describe(Collection<Long> ownerIds) {
        return collections.allForStaff().stream()
                .collect(Collectors.toMap(
                        CollectionDefinition::id,
                        collection -> new Use(
                                Message.of("tray.title", collection.labels().items())
                                        .text(),
                                collection.trayPath())));
    }
}
