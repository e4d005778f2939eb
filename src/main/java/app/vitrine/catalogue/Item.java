package app.vitrine.catalogue;

import app.vitrine.platform.database.VersionedEntity;
import app.vitrine.platform.text.TextKeys;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;

/**
 * One thing in a collection. Its makers, field values and pictures are sets of rows, which {@link ItemStore} writes.
 */
@Entity
public class Item extends VersionedEntity {
    @ManyToOne
    @JoinColumn(name = "collection_id")
    private ItemCollection collection;

    private String name;

    @Column(name = "sort_key")
    private String sortKey;

    /** A copy of the first maker's, so that one index gives the lists their order. */
    @Column(name = "maker_sort_key")
    private String makerSortKey;

    private boolean published;

    /** One on each line, like the file names. */
    @Column(name = "image_url")
    private String imageUrl;

    @Column(name = "file_names")
    private String fileNames;

    private String description;

    @Column(name = "description_html")
    private String descriptionHtml;

    protected Item() {}

    /** The columns that {@link #change} sets, for writing many items in one statement. */
    record Columns(
            long id,

            String makerSortKey,
            String name,
            String sortKey,
            boolean published,
            String imageUrl,
            String fileNames,
            String description,
            String descriptionHtml) {}

    Item(ItemCollection collection, ItemContent content) {
        this.collection = collection;
        change(content);
    }

    final void change(ItemContent content) {
        makerSortKey = content.draft().makers().stream()
                .findFirst()
                .map(TextKeys::title)
                .orElse("");
        name = content.draft().name();
        sortKey = TextKeys.title(name);
        published = content.draft().published();
        imageUrl = content.draft().refs().urlLines();
        fileNames = content.draft().refs().fileLines();
        description = content.description().source();
        descriptionHtml = content.description().html();
    }

    public long collectionId() {
        return collection.id();
    }

    Columns columns(long rowId) {
        return new Columns(
                rowId, makerSortKey, name, sortKey, published, imageUrl, fileNames, description, descriptionHtml);
    }
}
