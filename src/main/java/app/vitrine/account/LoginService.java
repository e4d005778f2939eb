package app.vitrine.account;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.platform.Tokens;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.Optional;

/** Starts, finds and ends logins. The token or the verified password is the permission, so no role is asked for. */
@Stateless
@PermitAll
public class LoginService {
    @PersistenceContext
    private EntityManager em;

    @Inject
    private Clock clock;

    /** The new login's token; empty if the account changed while its password was being checked. */
    public Optional<String> start(Verified verified, boolean remembered) {
        Account account = em.find(Account.class, verified.accountId());
        if (account == null || account.version() != verified.accountVersion()) {
            return Optional.empty();
        }
        em.createQuery("delete from Login l where l.expiresAt <= :now")
                .setParameter("now", clock.instant())
                .executeUpdate();
        String token = Tokens.random();
        em.persist(new Login(account, token, remembered, clock.instant()));
        return Optional.of(token);
    }

    @TransactionAttribute(SUPPORTS)
    public Optional<Caller> find(String token) {
        return em
                .createQuery("""
                        select new app.vitrine.account.Caller(a.id, a.username, a.role, l.id)
                        from Login l join l.account a
                        where l.tokenHash = :hash and l.expiresAt > :now and a.disabled = false""", Caller.class)
                .setParameter("hash", Tokens.hash(token))
                .setParameter("now", clock.instant())
                .getResultList()
                .stream()
                .findFirst();
    }

    public void end(String token) {
        em.createQuery("delete from Login l where l.tokenHash = :hash")
                .setParameter("hash", Tokens.hash(token))
                .executeUpdate();
    }
}
