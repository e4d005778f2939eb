package app.vitrine.account;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;
import static java.util.Objects.requireNonNullElse;

import app.vitrine.platform.Roles;
import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.problem.Problems;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;
import java.util.List;

/** Lets someone choose a password through a one-time link. */
@Stateless
@TransactionAttribute(SUPPORTS)
public class ResetService {
    /** Long enough to pass a link on by hand. */
    private static final Duration HANDED_LIFE = Duration.ofDays(1);

    @PersistenceContext
    private EntityManager em;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private OneTimeLinks links;

    @Inject
    private PasswordHasher hasher;

    /** Gives the link's path. */
    @RolesAllowed(Roles.ADMIN)
    public String makeLink(long accountId) {
        return transaction.get(() -> "/reset?token="
                + links.create(OneTimeLinks.Purpose.PASSWORD, find(accountId).id(), "", HANDED_LIFE));
    }

    @PermitAll
    public AccountSummary owner(String token) {
        return find(links.find(OneTimeLinks.Purpose.PASSWORD, token).accountId())
                .summary();
    }

    /** Ends all the account's logins, and starts none. */
    @PermitAll
    public void reset(String token, NewPassword password) {
        AccountSummary owner = owner(token);
        password.check(new Problems(), List.of(owner.username(), requireNonNullElse(owner.email(), "")))
                .throwIfAny();
        String hash = hasher.hash(password.text());
        transaction.run(() -> {
            Account account =
                    find(links.use(OneTimeLinks.Purpose.PASSWORD, token).accountId());
            account.changePasswordHash(hash);
            em.createQuery("delete from Login l where l.account = :account")
                    .setParameter("account", account)
                    .executeUpdate();
        });
    }

    private Account find(long id) {
        return NotFoundException.unlessPresent(em.find(Account.class, id));
    }
}
