package app.vitrine.catalogue.enquiry;

import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.http.Address;
import java.time.Instant;

/** An enquiry as editors read it. {@code itemPath} is that of its item's form, or empty if there is no item. */
public record EnquirySummary(
        long id,
        String subject,
        String itemPath,
        String name,
        String email,
        String phone,
        String message,
        Instant receivedAt,
        boolean answered) {
    public String title() {
        return subject.isEmpty() ? Message.of("contact.title").text() : subject;
    }

    /** Opens the editor's own mail program. Both parts are encoded, so the visitor's text adds no header. */
    public String replyLink() {
        return "mailto:" + Address.encode(email).replace("%40", "@") + "?subject=" + Address.encode("Re: " + title());
    }
}
