package app.vitrine.admin.setup;

import app.vitrine.platform.database.BaseEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;

/** Marks a post, item or maker as sample content, so that their own tables need not know of samples. */
@Entity
public class Sample extends BaseEntity {
    /** The marked entity's name in queries. */
    @SuppressWarnings("UnusedVariable") // Queries read it.
    private String entity;

    @Column(name = "entity_id")
    private long entityId;

    protected Sample() {}

    Sample(Class<?> entity, long entityId) {
        this.entity = entity.getSimpleName();
        this.entityId = entityId;
    }
}
