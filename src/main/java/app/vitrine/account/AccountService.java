package app.vitrine.account;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Keys;
import app.vitrine.platform.text.Message;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What admins do with accounts. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class AccountService {
    private static final int PAGE_SIZE = 50;

    @PersistenceContext
    private EntityManager em;

    @Inject
    private Event<AccountRemoved> removed;

    @Inject
    private Visitor visitor;

    @RolesAllowed(Roles.MEMBER)
    @TransactionAttribute(SUPPORTS)
    public AccountSummary own() {
        return get(visitor.requireCaller().accountId());
    }

    @TransactionAttribute(SUPPORTS)
    public AccountSummary get(long id) {
        return find(id).summary();
    }

    @TransactionAttribute(SUPPORTS)
    public long count() {
        return em.createQuery("select count(a) from Account a", Long.class).getSingleResult();
    }

    /** The accounts whose username or email holds {@code text}, by username. */
    @TransactionAttribute(SUPPORTS)
    public Slice<AccountSummary> search(String text, int page) {
        String from = " from Account a where locate(:text, a.usernameKey) > 0 or locate(:text, a.emailKey) > 0";
        String key = Keys.identity(text);
        return Slice.of(
                        em.createQuery("select count(a)" + from, Long.class).setParameter("text", key),
                        em.createQuery("select a" + from + " order by a.usernameKey", Account.class)
                                .setParameter("text", key),
                        page,
                        PAGE_SIZE)
                .map(Account::summary);
    }

    /** Who can inherit from an account: the others who may write. */
    @TransactionAttribute(SUPPORTS)
    public List<AccountSummary> heirsOf(long id) {
        return em
                .createQuery("""
                        select a from Account a where a.id <> :id and a.role <> :member and a.disabled = false
                        order by a.usernameKey""", Account.class)
                .setParameter("id", id)
                .setParameter("member", Role.MEMBER)
                .getResultList()
                .stream()
                .map(Account::summary)
                .toList();
    }

    public void changeAccess(long id, long version, Role role, boolean disabled) {
        Account account = find(id);
        account.requireVersion(version);
        if (role != Role.ADMIN || disabled) {
            requireAnotherAdminThan(account);
        }
        account.changeAccess(role, disabled);
        if (disabled) {
            // Or enabling the account again would bring its old logins back to life.
            em.createQuery("delete from Login l where l.account = :account")
                    .setParameter("account", account)
                    .executeUpdate();
        }
    }

    /** An heir is needed only if the account owns something. */
    public void remove(long id, @Nullable Long heirId) {
        Account account = find(id);
        requireAnotherAdminThan(account);
        boolean unfit = heirId != null && heirsOf(id).stream().noneMatch(heir -> heir.id() == heirId);
        new Problems().addIf(unfit, "heir", Message.of("form.choose")).throwIfAny();
        removed.fire(new AccountRemoved(id, heirId));
        em.remove(account);
    }

    private void requireAnotherAdminThan(Account account) {
        long admins = em.createQuery(
                        "select count(a) from Account a where a.role = :admin and a.disabled = false"
                                + " and a.passwordHash <> ''",
                        Long.class)
                .setParameter("admin", Role.ADMIN)
                .getSingleResult();
        if (account.isActiveAdmin() && admins == 1) {
            throw new InvalidException(Message.of("users.lastAdmin", account.username()));
        }
    }

    private Account find(long id) {
        return NotFoundException.unlessPresent(em.find(Account.class, id));
    }
}
