package app.vitrine.catalogue;

import app.vitrine.catalogue.presentation.About;
import app.vitrine.catalogue.presentation.AboutColumns;
import app.vitrine.platform.database.VersionedEntity;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.text.TextKeys;
import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;

/** Who made an item. Within a collection, names that differ only in case or spacing are one maker. */
@Entity
public class Maker extends VersionedEntity {
    public static final int MAX_NAME_LENGTH = 500;

    @ManyToOne
    @JoinColumn(name = "collection_id")
    private ItemCollection collection;

    private String name;

    @Column(name = "name_key")
    private String nameKey;

    @Column(name = "search_key")
    private String searchKey;

    @Column(name = "sort_key")
    private String sortKey;

    @Embedded
    private AboutColumns about = new AboutColumns(About.NONE);

    protected Maker() {}

    public Maker(ItemCollection collection, String name) {
        this.collection = collection;
        rename(name);
    }

    public final void rename(String typed) {
        name = Text.line(typed);
        new Problems()
                .addIf(name.isEmpty(), "name", Message.of("maker.name.missing"))
                .addIf(name.length() > MAX_NAME_LENGTH, "name", Message.of("form.tooLong", MAX_NAME_LENGTH))
                .throwIfAny();
        nameKey = TextKeys.identity(name);
        searchKey = TextKeys.search(name);
        sortKey = TextKeys.title(name);
    }

    public String name() {
        return name;
    }

    public About about() {
        return about.value();
    }

    public void describe(About other) {
        about = new AboutColumns(other);
    }

    public String key() {
        return nameKey;
    }

    public long collectionId() {
        return collection.id();
    }
}
