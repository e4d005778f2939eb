package app.vitrine.media;

import app.vitrine.platform.database.Sql;
import java.util.List;

/** A feature that shows pictures. The library lies below such features, and learns through this what they use. */
public interface PictureUser {
    /** One place where a picture is shown, and the admin page for it. */
    record Use(long pictureId, String title, String path) {}

    /** A query for the ids of all pictures in use. */
    Sql usedPictureIds();

    /** Up to {@code limit} uses of each of these pictures. */
    List<Use> uses(List<Long> pictureIds, int limit);
}
