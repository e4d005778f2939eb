package app.vitrine.account.signup;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;
import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.account.Account;
import app.vitrine.account.AccountStatus;
import app.vitrine.account.AccountStore;
import app.vitrine.account.AccountSummary;
import app.vitrine.account.NewAccount;
import app.vitrine.account.OneTimeLinks;
import app.vitrine.account.PublicNames;
import app.vitrine.account.Role;
import app.vitrine.account.email.EmailService;
import app.vitrine.account.password.PasswordHasher;
import app.vitrine.account.security.SpamGuard;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.problem.ForbiddenException;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.http.ClientAddress;
import app.vitrine.site.Signup;
import app.vitrine.site.SiteService;
import app.vitrine.site.SiteSettings;
import app.vitrine.site.audit.AuditAction;
import app.vitrine.site.audit.AuditArea;
import app.vitrine.site.audit.AuditLog;
import app.vitrine.site.limit.RateLimit;
import app.vitrine.site.limit.RateLimiter;
import app.vitrine.site.mail.Delivery;
import app.vitrine.site.mail.Mailer;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.Optional;
import java.util.function.Consumer;

/** Creates accounts: by registration, by invitation, by an admin, and at set-up. */
@Stateless
@TransactionAttribute(SUPPORTS)
public class RegistrationService {

    @PersistenceContext
    private EntityManager em;

    @Inject
    private ClientAddress client;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private SiteService sites;

    @Inject
    private EmailService emails;

    @Inject
    private PasswordHasher hasher;

    @Inject
    private OneTimeLinks links;

    @Inject
    private SpamGuard spamGuard;

    @Inject
    private Mailer mailer;

    @Inject
    private RateLimiter limits;

    @Inject
    private AuditLog audit;

    @Inject
    private PublicNames names;

    @Inject
    private Clock clock;

    @Inject
    private AccountStore accounts;

    /** A new account's status, and what became of its confirmation link if it needs one. */
    public record Registered(AccountStatus status, Optional<Delivery> confirmation) {}

    /** Throws a {@link RefusedException} if registration is closed. The invitation token may be empty. */
    @PermitAll
    public Role newcomersRole(String invitation) {
        if (!invitation.isEmpty() && signup() != Signup.CLOSED) {
            return Invitation.parse(links.find(OneTimeLinks.Purpose.INVITATION, invitation)
                            .detail())
                    .role();
        }
        return switch (signup()) {
            case AUTHORS -> Role.AUTHOR;
            case MEMBERS, APPROVAL -> Role.MEMBER;
            case INVITATION, CLOSED -> throw new ForbiddenException(Message.of("register.closed"));
        };
    }

    /**
     * {@code proof} is the answer to the captcha, if the site has one. An invitation stands in for it, and for
     * approval.
     */
    @PermitAll
    public Registered register(NewAccount details, String invitation, String proof) {
        Role role = newcomersRole(invitation);
        boolean invited = !invitation.isEmpty();
        limits.require(RateLimit.REGISTRATIONS, client.network());
        if (!invited) {
            spamGuard.requireProof(proof);
        }
        Problems problems = details.check(siteName()).addAll(details.checkEmail());
        AccountSummary created = create(details, problems, role, account -> {
            if (invited) {
                links.use(OneTimeLinks.Purpose.INVITATION, invitation);
            }
            if (!invited && mailer.isOn()) {
                account.requireConfirmation();
            }
            if (!invited && signup() == Signup.APPROVAL) {
                account.requireApproval();
            }
            audit.recordAs(
                    details.username(),
                    AuditArea.ACCOUNT,
                    AuditAction.CREATED,
                    details.username() + ", " + role.label());
        });
        return new Registered(
                created.standing(),
                created.standing() == AccountStatus.UNCONFIRMED
                        ? Optional.of(emails.sendConfirmation(created.id()))
                        : Optional.empty());
    }

    @RolesAllowed(Roles.ADMIN)
    public long add(NewAccount details, Role role) {
        return create(
                        details,
                        details.check(siteName()),
                        role,
                        account -> audit.record(
                                AuditArea.ACCOUNT, AuditAction.CREATED, details.username() + ", " + role.label()))
                .id();
    }

    /** Works only while there is no account, and only in the transaction that sets the site up. */
    @PermitAll
    @TransactionAttribute(MANDATORY)
    public void createFirstAdmin(NewAccount details) {
        if (em.createQuery("select count(a) from Account a", Long.class).getSingleResult() > 0) {
            throw new NotFoundException(Message.of("setup.done"));
        }
        String name = details.username();
        create(
                details,
                details.check(siteName()),
                Role.ADMIN,
                account ->
                        audit.recordAs(name, AuditArea.ACCOUNT, AuditAction.CREATED, name + ", " + Role.ADMIN.label()));
    }

    private AccountSummary create(NewAccount details, Problems problems, Role role, Consumer<Account> inTransaction) {
        checkUnique(details, problems);
        Account account = new Account(details, hasher.hash(details.password().text()), role, clock.instant());
        return transaction.get(() -> {
            // Again, as someone may have taken the name during the hashing.
            checkUnique(details, problems);
            em.persist(account);
            em.flush();
            inTransaction.accept(account);
            return account.summary();
        });
    }

    private void checkUnique(NewAccount details, Problems problems) {
        problems.addIf(
                        accounts.byUsername(details.username()).isPresent(),
                        "username",
                        Message.of("account.username.taken"))
                .addIf(names.isTaken(details.username(), 0), "username", Message.of("account.name.taken"))
                .addIf(accounts.byEmail(details.email()).isPresent(), "email", Message.of("account.email.taken"))
                .throwIfAny();
    }

    private Signup signup() {
        return sites.settings().map(SiteSettings::signup).orElse(Signup.CLOSED);
    }

    private String siteName() {
        return sites.settings().map(SiteSettings::name).orElse("");
    }
}
