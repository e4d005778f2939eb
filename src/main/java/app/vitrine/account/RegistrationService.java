package app.vitrine.account;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;
import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.platform.Roles;
import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.problem.ForbiddenException;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Keys;
import app.vitrine.platform.text.Message;
import app.vitrine.site.Signup;
import app.vitrine.site.SiteService;
import app.vitrine.site.SiteSettings;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;

/** The three ways in which an account comes to be. */
@Stateless
@TransactionAttribute(SUPPORTS)
public class RegistrationService {
    @PersistenceContext
    private EntityManager em;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private SiteService sites;

    @Inject
    private PasswordHasher hasher;

    @Inject
    private Clock clock;

    /** Throws {@link ForbiddenException} if the site is closed to newcomers. */
    @PermitAll
    public Role newcomersRole() {
        return switch (sites.settings().map(SiteSettings::signup).orElse(Signup.CLOSED)) {
            case AUTHORS -> Role.AUTHOR;
            case MEMBERS -> Role.MEMBER;
            case CLOSED -> throw new ForbiddenException(Message.of("register.closed"));
        };
    }

    @PermitAll
    public void register(NewAccount details) {
        Role role = newcomersRole();
        create(
                details,
                details.check().addIf(details.email().isEmpty(), "email", Message.of("account.email.missing")),
                role);
    }

    @RolesAllowed(Roles.ADMIN)
    public long add(NewAccount details, Role role) {
        return create(details, details.check(), role);
    }

    /** Works only while there is no account, and only in the transaction that sets the site up. */
    @PermitAll
    @TransactionAttribute(MANDATORY)
    public void createFirstAdmin(NewAccount details) {
        if (em.createQuery("select count(a) from Account a", Long.class).getSingleResult() > 0) {
            throw new NotFoundException(Message.of("setup.done"));
        }
        create(details, details.check(), Role.ADMIN);
    }

    private long create(NewAccount details, Problems problems, Role role) {
        checkUnique(details, problems);
        Account account = new Account(details, hasher.hash(details.password().text()), role, clock.instant());
        return transaction.get(() -> {
            // Again, as someone may have taken the name during the hashing.
            checkUnique(details, problems);
            em.persist(account);
            em.flush();
            return account.id();
        });
    }

    private void checkUnique(NewAccount details, Problems problems) {
        problems.addIf(
                        exists("select count(a) from Account a where a.usernameKey = :key", details.username()),
                        "username",
                        Message.of("account.username.taken"))
                .addIf(
                        exists("select count(a) from Account a where a.emailKey = :key", details.email()),
                        "email",
                        Message.of("account.email.taken"))
                .throwIfAny();
    }

    private boolean exists(String count, String name) {
        return em.createQuery(count, Long.class)
                        .setParameter("key", Keys.identity(name))
                        .getSingleResult()
                > 0;
    }
}
