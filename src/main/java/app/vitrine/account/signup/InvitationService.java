package app.vitrine.account.signup;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.account.CurrentUser;
import app.vitrine.account.NewAccount;
import app.vitrine.account.OneTimeLinks;
import app.vitrine.account.Role;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.site.CurrentSite;
import app.vitrine.site.Signup;
import app.vitrine.site.SiteService;
import app.vitrine.site.audit.AuditAction;
import app.vitrine.site.audit.AuditArea;
import app.vitrine.site.audit.AuditLog;
import app.vitrine.site.mail.Delivery;
import app.vitrine.site.mail.Mailer;
import app.vitrine.site.mail.Receipt;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Makes, lists and withdraws invitations. {@link RegistrationService} redeems them. */
@Stateless
@RolesAllowed(Roles.ADMIN)
@TransactionAttribute(SUPPORTS)
public class InvitationService {
    private static final Duration LIFE = Duration.ofDays(7);

    @Inject
    private SqlRunner sql;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private SiteService sites;

    @Inject
    private OneTimeLinks links;

    @Inject
    private Mailer mailer;

    @Inject
    private AuditLog audit;

    @Inject
    private CurrentSite site;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private Clock clock;

    /** A new invitation's link, and what became of its mail if it has a recipient. */
    public record Made(String link, Optional<Delivery> delivery) {}

    /** The email may be empty. */
    public Made invite(Role role, String typedEmail) {
        if (sites.settings().orElseThrow().signup() == Signup.CLOSED) {
            throw new InvalidException(Message.of("invite.closed"));
        }
        String email = Text.line(typedEmail).isEmpty() ? "" : NewAccount.requireEmail(typedEmail);
        long sender = currentUser.requireCaller().accountId();
        record Stored(String link, Receipt receipt) {}
        Stored stored = transaction.get(() -> {
            String token =
                    links.add(OneTimeLinks.Purpose.INVITATION, sender, new Invitation(role, email).detail(), LIFE);
            String link = site.url("/register?invitation=" + token);
            record(AuditAction.LINK_MADE, role, email);
            return new Stored(
                    link,
                    mailer.send(
                            email, Message.of("invite.subject"), Message.of("mail.invitation", site.getName(), link)));
        });
        return new Made(
                stored.link(),
                email.isEmpty()
                        ? Optional.empty()
                        : Optional.of(stored.receipt().await()));
    }

    /** Those of all admins that can still be used, the newest first. */
    public List<InvitationSummary> open() {
        record Row(long id, String detail, String sender, Instant expiresAt) {}
        Sql query = Sql.of("select l.id, detail, ifnull(username, '') as sender, expires_at")
                .add("from one_time_link l left join account a on a.id = account_id")
                .add("where purpose = ? and expires_at > ?", OneTimeLinks.Purpose.INVITATION.name(), clock.millis())
                .add("order by l.id desc");
        return sql.list(Row.class, query).stream()
                .map(row -> {
                    Invitation invitation = Invitation.parse(row.detail());
                    return new InvitationSummary(
                            row.id(), invitation.role(), invitation.recipient(), row.sender(), row.expiresAt());
                })
                .toList();
    }

    /** Throws {@link InvalidException} if it was used, withdrawn or has expired meanwhile. */
    public void withdraw(long id) {
        transaction.run(() -> {
            InvitationSummary invitation = open().stream()
                    .filter(open -> open.id() == id)
                    .findFirst()
                    .orElseThrow(() -> new InvalidException(Message.of("invite.gone")));
            sql.execute(Sql.of("delete from one_time_link where id = ?", id));
            record(AuditAction.DELETED, invitation.role(), invitation.recipient());
        });
    }

    private void record(AuditAction act, Role role, String recipient) {
        audit.record(
                AuditArea.ACCOUNT, act, Message.of("invite.subject").text() + ", " + role.label() + " " + recipient);
    }
}
