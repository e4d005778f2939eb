package app.vitrine.site.mail;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.site.audit.AuditAction;
import app.vitrine.site.audit.AuditArea;
import app.vitrine.site.audit.AuditLog;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;

/** Sends queued mail for the {@link Outbox}, and records what became of it. */
@Stateless
@PermitAll
@TransactionAttribute(SUPPORTS)
public class MailDeliveryService {
    /** RFC 5321 gives a server this long to confirm a mail. Giving up sooner and retrying would send it twice. */
    private static final Duration REPLY_TIMEOUT = Duration.ofMinutes(10);

    private static final Logger LOG = Logger.getLogger(MailDeliveryService.class.getName());

    @PersistenceContext
    private EntityManager em;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private Mailer mailer;

    @Inject
    private MailCipher cipher;

    @Inject
    private AuditLog audit;

    @Inject
    private LastFailureStore lastFailure;

    public List<Long> queuedIds() {
        return em.createQuery("select m.id from OutgoingMail m order by m.id", Long.class)
                .getResultList();
    }

    /** Makes one attempt, outside any transaction. Returns the wait before the next, if one is needed. */
    public Optional<Duration> deliver(long id, Receipt receipt) {
        OutgoingMail mail = em.find(OutgoingMail.class, id);
        if (mail == null || !mailer.isOn()) {
            transaction.run(() -> remove(id));
            receipt.report(Delivery.FAILED);
            return Optional.empty();
        }
        try {
            mailer.letter(mail.recipient(), mail.replyTo(), mail.subject(), cipher.decrypt(mail.encryptedText()))
                    .send(REPLY_TIMEOUT);
        } catch (MailFailure failure) {
            LOG.info(() -> "A mail could not be sent: " + failure.getMessage());
            Optional<Duration> retry = transaction.get(() -> recordFailure(em.find(OutgoingMail.class, id), failure));
            receipt.report(retry.isPresent() ? Delivery.QUEUED : Delivery.FAILED);
            return retry;
        }
        transaction.run(() -> {
            remove(id);
            lastFailure.clear();
        });
        receipt.report(Delivery.SENT);
        return Optional.empty();
    }

    private void remove(long id) {
        em.createQuery("delete from OutgoingMail m where m.id = :id")
                .setParameter("id", id)
                .executeUpdate();
    }

    private Optional<Duration> recordFailure(OutgoingMail mail, MailFailure failure) {
        lastFailure.record(mail.recipient(), failure);
        Optional<Duration> retry = mail.fail(failure.isPermanent());
        if (retry.isEmpty()) {
            audit.recordAs(
                    "", AuditArea.SETTINGS, AuditAction.MAIL_FAILED, mail.recipient() + ": " + failure.getMessage());
            em.remove(mail);
        }
        return retry;
    }
}
