package app.vitrine.catalogue;

import app.vitrine.platform.database.Editable;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import org.jspecify.annotations.Nullable;

/** One of a collection's own columns. */
@Entity
public class Field extends Editable {
    @Column(name = "collection_id")
    private long collectionId;

    private String slug;
    private String label;

    @Enumerated(EnumType.STRING)
    private FieldType type;

    @SuppressWarnings("UnusedVariable") // Queries read it.
    private int position;

    private boolean required;
    private @Nullable Integer minimum;
    private @Nullable Integer maximum;

    @Column(name = "on_cards")
    private boolean onCards;

    protected Field() {}

    long collectionId() {
        return collectionId;
    }

    FieldDefinition definition() {
        return new FieldDefinition(id(), slug, label, type, required, minimum, maximum, onCards);
    }
}
