package app.vitrine.catalogue;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What an item holds for one field. An empty field has no row. */
@Embeddable
public class FieldValue {
    @Column(name = "field_id")
    private long fieldId;

    private String value = "";

    protected FieldValue() {}

    FieldValue(long fieldId, String value) {
        this.fieldId = fieldId;
        this.value = value;
    }

    long fieldId() {
        return fieldId;
    }

    String value() {
        return value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldValue that && fieldId == that.fieldId && value.equals(that.value);
    }

    @Override
    public int hashCode() {
        return Objects.hash(fieldId, value);
    }
}
