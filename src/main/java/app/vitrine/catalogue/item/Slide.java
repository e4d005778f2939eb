package app.vitrine.catalogue.item;

import app.vitrine.catalogue.ItemSummary;
import app.vitrine.media.PictureSummary;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A picture on an item's page: one of its own, or else a linked one at {@code url}. */
public record Slide(@Nullable PictureSummary picture, String url, String alt, String caption) {

    public static List<Slide> of(ItemSummary item) {
        return Stream.concat(
                        item.pictures().stream()
                                .map(shown -> new Slide(shown.picture(), "", item.altOf(shown), shown.caption())),
                        item.linkedPictures().stream().map(url -> new Slide(null, url, item.title(), "")))
                .toList();
    }
}
