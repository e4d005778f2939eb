package app.vitrine.catalogue;

import app.vitrine.platform.database.Editable;
import app.vitrine.platform.text.Keys;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import org.jspecify.annotations.Nullable;

/** One thing in a collection. Its field values and pictures are rows of their own, which {@link ItemParts} keeps. */
@Entity
@SuppressWarnings("UnusedVariable") // Queries read the fields.
public class Item extends Editable {
    @Column(name = "collection_id")
    private long collectionId;

    @Column(name = "maker_id")
    private @Nullable Long makerId;

    private String name;

    @Column(name = "sort_key")
    private String sortKey;

    /** A copy of the maker's, so that one index gives the lists their order. */
    @Column(name = "maker_sort_key")
    private String makerSortKey;

    private boolean published;

    @Column(name = "image_url")
    private String imageUrl;

    private String description;

    @Column(name = "description_html")
    private String descriptionHtml;

    protected Item() {}

    Item(long collectionId, @Nullable Maker maker, ItemContent content) {
        this.collectionId = collectionId;
        change(maker, content);
    }

    final void change(@Nullable Maker newMaker, ItemContent content) {
        makerId = newMaker == null ? null : newMaker.id();
        makerSortKey = newMaker == null ? "" : newMaker.sortKey();
        name = content.draft().name();
        sortKey = Keys.sort(name);
        published = content.draft().published();
        imageUrl = content.draft().imageUrl();
        description = content.description().source();
        descriptionHtml = content.description().html();
    }

    long collectionId() {
        return collectionId;
    }
}
