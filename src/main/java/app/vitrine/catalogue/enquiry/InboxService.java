package app.vitrine.catalogue.enquiry;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.database.Versioned;
import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.text.Message;
import app.vitrine.site.audit.AuditAction;
import app.vitrine.site.audit.AuditArea;
import app.vitrine.site.audit.AuditLog;
import app.vitrine.site.mail.Mailer;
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

/** Reads and changes the {@link Inbox}, and deletes the enquiries whose time is up. */
@Stateless
@RolesAllowed(Roles.ADMIN)
@TransactionAttribute(SUPPORTS)
public class InboxService {
    @PersistenceContext
    private EntityManager em;

    @Inject
    private SqlRunner sql;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private AuditLog audit;

    @Inject
    private Clock clock;

    @Inject
    private Mailer mailer;

    @PermitAll
    public boolean hasContactPage() {
        return inbox().settings().contactPage();
    }

    @PermitAll
    public int keptDays() {
        return inbox().settings().keptDays();
    }

    /** The addresses that enquiries are mailed to. */
    @PermitAll
    public List<String> recipients() {
        String chosen = inbox().settings().recipient();
        return chosen.isEmpty()
                ? sql.texts(Sql.of("select email from account where role = 'ADMIN' and not disabled and email <> ''"))
                : List.of(chosen);
    }

    /** Whether the site takes enquiries and can send mail, but has no address to send them to. */
    @RolesAllowed(Roles.EDITOR)
    public boolean mailsNobody() {
        return mailer.isOn()
                && recipients().isEmpty()
                && (hasContactPage() || sql.number(Sql.of("select count(*) from collection where enquiries")) > 0);
    }

    public Versioned<Inbox.Settings> versionedSettings() {
        Inbox inbox = inbox();
        return new Versioned<>(inbox.settings(), inbox.version());
    }

    public void update(long version, Inbox.Settings settings) {
        transaction.run(() -> {
            inbox().requireVersion(version);
            inbox().change(settings);
            audit.record(
                    AuditArea.SETTINGS,
                    AuditAction.CHANGED,
                    Message.of("enquiries.title").text());
        });
        deleteExpired();
    }

    /** It writes only if there are any. */
    @PermitAll
    public void deleteExpired() {
        Duration kept = Duration.ofDays(keptDays());
        Sql expired = Sql.of("from enquiry where received_at < ?", clock.millis() - kept.toMillis());
        if (!kept.isZero() && sql.number(Sql.of("select count(*)").add(expired)) > 0) {
            transaction.run(() -> sql.execute(Sql.of("delete").add(expired)));
        }
    }

    private Inbox inbox() {
        return em.find(Inbox.class, 1L);
    }
}
