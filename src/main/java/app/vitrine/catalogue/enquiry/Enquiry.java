package app.vitrine.catalogue.enquiry;

import app.vitrine.catalogue.ItemSummary;
import app.vitrine.platform.database.BaseEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A visitor's message, about an item or to the site. */
@Entity
public class Enquiry extends BaseEntity {
    @Column(name = "item_id")
    private @Nullable Long itemId;

    /** The item's title at the time, which outlives the item; empty for the contact page. */
    private String subject;

    private String name;
    private String email;
    private String phone;
    private String message;

    @Column(name = "received_at")
    private Instant receivedAt;

    private boolean answered;

    protected Enquiry() {}

    Enquiry(@Nullable ItemSummary item, EnquiryDraft draft, Instant now) {
        draft.check().throwIfAny();
        itemId = item == null ? null : item.id();
        subject = item == null ? "" : item.title();
        name = draft.name();
        email = draft.email();
        phone = draft.phone();
        message = draft.message();
        receivedAt = now;
    }

    void setAnswered(boolean answered) {
        this.answered = answered;
    }

    @Nullable
    Long itemId() {
        return itemId;
    }

    EnquirySummary summary(String itemPath) {
        return new EnquirySummary(id(), subject, itemPath, name, email, phone, message, receivedAt, answered);
    }
}
