package app.vitrine.account;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;
import static java.util.Objects.requireNonNullElse;

import app.vitrine.platform.Roles;
import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Keys;
import app.vitrine.platform.text.Message;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;

/** Checks and changes passwords. Hashing takes a tenth of a second or more, so it never holds the write connection. */
@Stateless
@TransactionAttribute(SUPPORTS)
public class PasswordService {
    @PersistenceContext
    private EntityManager em;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private PasswordHasher hasher;

    @Inject
    private Visitor visitor;

    /** Empty, after the same work, for an unknown name, a wrong password and a disabled account. */
    @PermitAll
    public Optional<Verified> verify(String usernameOrEmail, String password) {
        Optional<Account> found = em
                .createQuery("select a from Account a where a.usernameKey = :key or a.emailKey = :key", Account.class)
                .setParameter("key", Keys.identity(usernameOrEmail))
                .getResultList()
                .stream()
                .filter(Account::hasPassword)
                .findFirst();
        boolean matches =
                hasher.matches(password, found.map(Account::passwordHash).orElseGet(hasher::decoy));
        Optional<Account> verified = found.filter(account -> matches && !account.isDisabled());
        verified.filter(account -> hasher.isOutdated(account.passwordHash()))
                .ifPresent(account -> rehash(account, password));
        return verified.map(Verified::new);
    }

    /** Changes the caller's own password, and ends their other logins. */
    @RolesAllowed(Roles.MEMBER)
    public void change(String currentPassword, NewPassword password) {
        Caller caller = visitor.requireCaller();
        Account before = NotFoundException.unlessPresent(em.find(Account.class, caller.accountId()));
        Message wrong = Message.of("password.currentWrong");
        Problems problems =
                new Problems().addIf(!hasher.matches(currentPassword, before.passwordHash()), "currentPassword", wrong);
        password.check(
                        problems,
                        List.of(
                                before.username(),
                                requireNonNullElse(before.summary().email(), "")))
                .throwIfAny();
        String hash = hasher.hash(password.text());
        transaction.run(() -> {
            Account account = NotFoundException.unlessPresent(em.find(Account.class, caller.accountId()));
            // Another browser may have changed it while this one was hashing.
            new Problems()
                    .addIf(!account.passwordHash().equals(before.passwordHash()), "currentPassword", wrong)
                    .throwIfAny();
            account.changePasswordHash(hash);
            em.createQuery("delete from Login l where l.account = :account and l.id <> :current")
                    .setParameter("account", account)
                    .setParameter("current", caller.credentialId())
                    .executeUpdate();
        });
    }

    /** In SQL, to leave the version alone: it is the same password, and nobody's edit conflicts with it. */
    private void rehash(Account account, String password) {
        String hash = hasher.hash(password);
        transaction.run(
                () -> em.createNativeQuery("update account set password_hash = ?1 where id = ?2 and password_hash = ?3")
                        .setParameter(1, hash)
                        .setParameter(2, account.id())
                        .setParameter(3, account.passwordHash())
                        .executeUpdate());
    }
}
