package app.vitrine.media;

import app.vitrine.platform.database.Sql;
import java.util.Collection;
import java.util.Map;

/** Tells the media library where a feature uses pictures. Each feature that can show one implements this. */
public interface PictureUsage {
    /** Something that uses a picture, and the page on which it is edited. */
    record Use(String title, String path) {}

    /**
     * A query with the columns {@code owner_id}, {@code picture_id} and {@code audience}, for pictures that are
     * attached by their id. The last is the level of the widest {@code Visibility} that sees this use.
     */
    Sql attached();

    /** The same with {@code text} in place of {@code picture_id}, for all text that can hold a picture's address. */
    Sql texts();

    /** By {@code owner_id}. */
    Map<Long, Use> describe(Collection<Long> ownerIds);
}
