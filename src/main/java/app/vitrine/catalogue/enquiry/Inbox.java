package app.vitrine.catalogue.enquiry;

import app.vitrine.platform.database.VersionedEntity;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.site.mail.MailAddresses;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;

/** The single row of settings for enquiries. */
@Entity
public class Inbox extends VersionedEntity {
    private static final int MAX_DAYS = 36_500;

    @Column(name = "contact_page")
    private boolean contactPage;

    private String recipient;

    @Column(name = "kept_days")
    private int keptDays;

    protected Inbox() {}

    /**
     * Its values.
     *
     * @param recipient empty to mail the admins
     * @param keptDays 0 to keep enquiries until they are deleted by hand
     */
    public record Settings(boolean contactPage, String recipient, int keptDays) {}

    Settings settings() {
        return new Settings(contactPage, recipient, keptDays);
    }

    void change(Settings settings) {
        MailAddresses.checkPlain(new Problems(), "recipient", settings.recipient())
                .addIf(
                        settings.keptDays() < 0 || settings.keptDays() > MAX_DAYS,
                        "days",
                        Message.of("value.between", 0, MAX_DAYS))
                .throwIfAny();
        contactPage = settings.contactPage();
        recipient = settings.recipient();
        keptDays = settings.keptDays();
    }
}
