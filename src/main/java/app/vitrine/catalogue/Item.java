package app.vitrine.catalogue;

import app.vitrine.platform.database.Editable;
import app.vitrine.platform.text.Keys;
import app.vitrine.platform.text.Markdown;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One thing in a collection. */
@Entity
public class Item extends Editable {
    @Column(name = "collection_id")
    private long collectionId;

    @ManyToOne
    @JoinColumn(name = "maker_id")
    private @Nullable Maker maker;

    private String name;

    @Column(name = "search_key")
    private String searchKey;

    @Column(name = "sort_key")
    private String sortKey;

    @Column(name = "image_url")
    private String imageUrl;

    private String description;

    @Column(name = "description_html")
    private String descriptionHtml;

    @ElementCollection
    @CollectionTable(name = "item_value", joinColumns = @JoinColumn(name = "item_id"))
    private List<FieldValue> fieldValues = new ArrayList<>();

    protected Item() {}

    Item(long collectionId, @Nullable Maker maker, Content content) {
        this.collectionId = collectionId;
        change(maker, content);
    }

    /** A draft that has passed its collection's rules, with the slow work on it done. */
    record Content(ItemDraft draft, Map<Long, String> values, Markdown description) {
        static Content of(CollectionDefinition collection, ItemDraft draft) {
            return new Content(draft, collection.accept(draft), new Markdown(draft.description()));
        }
    }

    final void change(@Nullable Maker newMaker, Content content) {
        maker = newMaker;
        name = content.draft().name();
        searchKey = Keys.search(name);
        sortKey = Keys.sort(name);
        imageUrl = content.draft().imageUrl();
        description = content.description().source();
        descriptionHtml = content.description().html();
        fieldValues.clear();
        content.values().forEach((fieldId, value) -> fieldValues.add(new FieldValue(fieldId, value)));
    }

    long collectionId() {
        return collectionId;
    }

    ItemDetail detail(CollectionDefinition collection) {
        Map<Long, String> values =
                new ArrayList<>(fieldValues).stream().collect(Collectors.toMap(FieldValue::fieldId, FieldValue::value));
        ItemSummary summary =
                new ItemSummary(id(), collection, maker == null ? "" : maker.name(), name, imageUrl, values);
        return new ItemDetail(summary, description, descriptionHtml, version());
    }
}
