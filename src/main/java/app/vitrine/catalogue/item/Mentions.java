package app.vitrine.catalogue.item;

import java.time.Instant;
import java.util.List;

/** The posts that mention an item. The blog depends on the catalogue, so it implements this interface. */
public interface Mentions {
    /** A public post, or a page, that shows the item's card. */
    record Mention(String title, String path, Instant publishedAt, boolean page) {}

    /** The newest first. */
    List<Mention> of(long itemId);
}
