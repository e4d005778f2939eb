package app.vitrine.catalogue;

import app.vitrine.platform.database.Editable;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.List;

/** A kind of thing that the site shows, and its words for it. The class cannot be called Collection, as Java's is. */
@Entity
@Table(name = "collection")
public class ItemCollection extends Editable {
    private String slug;

    @Column(name = "items_word")
    private String itemsWord;

    @Column(name = "item_word")
    private String itemWord;

    @Column(name = "makers_word")
    private String makersWord;

    @Column(name = "maker_word")
    private String makerWord;

    @Column(name = "name_word")
    private String nameWord;

    @Column(name = "maker_required")
    private boolean makerRequired;

    protected ItemCollection() {}

    ItemCollection(String slug, Words words, boolean makerRequired) {
        this.slug = slug;
        change(words, makerRequired);
    }

    final void change(Words words, boolean nowMakerRequired) {
        itemsWord = words.items();
        itemWord = words.item();
        makersWord = words.makers();
        makerWord = words.maker();
        nameWord = words.name();
        makerRequired = nowMakerRequired;
    }

    CollectionDefinition definition(List<FieldDefinition> fields) {
        Words words = new Words(itemsWord, itemWord, makersWord, makerWord, nameWord);
        return new CollectionDefinition(id(), version(), slug, words, makerRequired, fields);
    }
}
