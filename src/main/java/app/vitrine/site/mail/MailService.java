package app.vitrine.site.mail;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Versioned;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.site.audit.AuditAction;
import app.vitrine.site.audit.AuditArea;
import app.vitrine.site.audit.AuditLog;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;

/** Sets up and tests the mail server. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class MailService {
    private static final Duration TEST_PATIENCE = Duration.ofMinutes(1);

    @PersistenceContext
    private EntityManager em;

    @Inject
    private Mailer mailer;

    @Inject
    private AuditLog audit;

    @PermitAll
    @TransactionAttribute(SUPPORTS)
    public boolean isOn() {
        return mailer.isOn();
    }

    @TransactionAttribute(SUPPORTS)
    public Versioned<MailSettings> edit() {
        MailServer server = em.find(MailServer.class, 1L);
        return new Versioned<>(server.settings(), server.version());
    }

    public void update(long version, MailSettings settings) {
        MailServer server = em.find(MailServer.class, 1L);
        server.requireVersion(version);
        server.change(settings);
        audit.record(
                AuditArea.SETTINGS,
                AuditAction.CHANGED,
                Message.of("mail.title").text());
    }

    /** Sends synchronously, so that the server's error can be shown. */
    @TransactionAttribute(SUPPORTS)
    public void sendTest(String to) {
        try {
            mailer.letter(
                            Text.line(to),
                            "",
                            Message.of("mail.test.subject").text(),
                            Message.of("mail.test.text").text())
                    .send(TEST_PATIENCE);
        } catch (MailFailure failure) {
            throw new InvalidException(Message.of("mail.test.failed", String.valueOf(failure.getMessage())));
        }
    }
}
