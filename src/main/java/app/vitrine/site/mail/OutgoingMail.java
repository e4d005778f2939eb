package app.vitrine.site.mail;

import app.vitrine.platform.database.BaseEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A mail that waits to be sent. Its row is deleted when it has been sent, or given up on. */
@Entity
@Table(name = "outgoing_mail")
public class OutgoingMail extends BaseEntity {
    /** The wait before each retry. */
    private static final List<Duration> RETRIES =
            Stream.of(3, 15, 60, 300, 1200).map(Duration::ofSeconds).toList();

    private String recipient;

    @Column(name = "reply_to")
    private String replyTo;

    private String subject;

    @Column(name = "encrypted_text")
    private String encryptedText;

    private int attempts;

    protected OutgoingMail() {}

    OutgoingMail(String recipient, String replyTo, String subject, String encryptedText) {
        this.recipient = recipient;
        this.replyTo = replyTo;
        this.subject = subject;
        this.encryptedText = encryptedText;
    }

    /** Counts a failed attempt. Returns the wait before the next, or empty if there is to be none. */
    Optional<Duration> fail(boolean permanent) {
        attempts++;
        return (permanent || attempts > RETRIES.size()) ? Optional.empty() : Optional.of(RETRIES.get(attempts - 1));
    }

    String recipient() {
        return recipient;
    }

    String replyTo() {
        return replyTo;
    }

    String subject() {
        return subject;
    }

    String encryptedText() {
        return encryptedText;
    }
}
