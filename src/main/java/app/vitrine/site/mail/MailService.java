package app.vitrine.site.mail;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Versioned;
import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.site.audit.AuditAction;
import app.vitrine.site.audit.AuditArea;
import app.vitrine.site.audit.AuditLog;
import app.vitrine.site.audit.AuditService;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Sets up and tests the mail server. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class MailService {
    private static final Duration TEST_PATIENCE = Duration.ofMinutes(1);
    private static final Duration RECENT = Duration.ofDays(7);

    @PersistenceContext
    private EntityManager em;

    @Inject
    private Mailer mailer;

    @Inject
    private AuditLog audit;

    @Inject
    private LastFailureStore lastFailure;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private AuditService auditEntries;

    @Inject
    private Clock clock;

    @PermitAll
    @TransactionAttribute(SUPPORTS)
    public boolean isOn() {
        return mailer.isOn();
    }

    @TransactionAttribute(SUPPORTS)
    public Versioned<MailSettings> versionedSettings() {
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

    /** Empty if the server took the latest mail, or none was tried yet. */
    @TransactionAttribute(SUPPORTS)
    public Optional<LastFailure> lastFailure() {
        return lastFailure.find();
    }

    /** The last few mails that were given up on within a week. */
    @TransactionAttribute(SUPPORTS)
    public List<AuditService.Entry> recentlyLost() {
        return auditEntries.latest(AuditAction.MAIL_FAILED, clock.instant().minus(RECENT));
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
            transaction.run(lastFailure::clear);
        } catch (MailFailure failure) {
            transaction.run(() -> lastFailure.record(Text.line(to), failure));
            throw new InvalidException(Message.of("mail.test.failed", String.valueOf(failure.getMessage())));
        }
    }
}
