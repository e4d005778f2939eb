package app.vitrine.account.profile;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;
import static java.util.Objects.requireNonNullElse;

import app.vitrine.account.Account;
import app.vitrine.account.AccountRemoved;
import app.vitrine.account.AccountStore;
import app.vitrine.account.AccountSummary;
import app.vitrine.account.NameLikeness;
import app.vitrine.account.OneTimeLinks;
import app.vitrine.account.PublicNames;
import app.vitrine.account.Role;
import app.vitrine.account.SecurityChanges;
import app.vitrine.account.password.PasswordService;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.site.CurrentSite;
import app.vitrine.site.audit.AuditAction;
import app.vitrine.site.audit.AuditArea;
import app.vitrine.site.audit.AuditLog;
import app.vitrine.site.mail.Mailer;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What admins do with accounts, and what everyone does with their own. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class AccountService {
    private static final int PAGE_SIZE = 50;

    @PersistenceContext
    private EntityManager em;

    @Inject
    private Event<AccountRemoved> removed;

    @Inject
    private AccountStore accounts;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private PasswordService passwords;

    @Inject
    private SecurityChanges changes;

    @Inject
    private Mailer mailer;

    @Inject
    private AuditLog audit;

    @Inject
    private CurrentSite site;

    @Inject
    private OneTimeLinks links;

    @Inject
    private PublicNames names;

    @RolesAllowed(Roles.MEMBER)
    @TransactionAttribute(SUPPORTS)
    public AccountSummary own() {
        return accounts.current().summary();
    }

    @TransactionAttribute(SUPPORTS)
    public AccountSummary get(long id) {
        return accounts.get(id).summary();
    }

    @TransactionAttribute(SUPPORTS)
    public long count() {
        return em.createQuery("select count(a) from Account a", Long.class).getSingleResult();
    }

    /** The accounts whose username or email holds {@code text}: those that await approval, then by username. */
    @TransactionAttribute(SUPPORTS)
    public Slice<AccountSummary> search(String text, int page) {
        String from = " from Account a where locate(:text, a.usernameKey) > 0 or locate(:text, a.emailKey) > 0";
        String key = TextKeys.identity(text);
        return Slice.of(
                        em.createQuery("select count(a)" + from, Long.class).setParameter("text", key),
                        em.createQuery(
                                        "select a" + from + " order by a.awaitsApproval desc, a.usernameKey",
                                        Account.class)
                                .setParameter("text", key),
                        page,
                        PAGE_SIZE)
                .map(Account::summary);
    }

    /** The accounts that can take over this one's posts: all others that may write. */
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
        Account account = accounts.get(id);
        account.requireVersion(version);
        if (role != Role.ADMIN || disabled) {
            requireAnotherAdminThan(account);
            links.voidAll(OneTimeLinks.Purpose.INVITATION, id);
        }
        account.changeAccess(role, disabled);
        if (disabled) {
            // Otherwise, enabling the account again would revive its old logins.
            changes.lockOthersOut(id, 0);
        }
        audit.record(
                AuditArea.ACCOUNT,
                AuditAction.CHANGED,
                account.username() + ", " + role.label() + ", "
                        + account.summary().standing().label());
    }

    /** Activates an account, whether it was waiting for approval or for email confirmation. */
    public void approve(long id) {
        Account account = accounts.get(id);
        account.activate();
        audit.record(AuditArea.ACCOUNT, AuditAction.APPROVED, account.username());
        mailer.send(
                requireNonNullElse(account.summary().email(), ""),
                Message.of("mail.approved.subject"),
                Message.of("mail.approved", account.username(), site.url("/login")));
    }

    /** The name must not pass for someone else's. Accounts that share one already may keep it, and respell it. */
    @RolesAllowed(Roles.MEMBER)
    public void changeOwnName(String typed) {
        String name = Text.line(typed);
        Account account = accounts.current();
        boolean kept = name.isEmpty()
                || NameLikeness.of(name).matches(account.summary().displayName());
        account.changeDisplayName(name);
        new Problems()
                .addIf(!kept && names.isTaken(name, account.id()), "displayName", Message.of("account.name.taken"))
                .throwIfAny();
        audit.record(AuditArea.ACCOUNT, AuditAction.CHANGED, account.username() + ", " + name);
    }

    /** Deletes the caller's comments too. Their posts pass to the admin with the oldest account. */
    @RolesAllowed(Roles.MEMBER)
    @TransactionAttribute(SUPPORTS)
    public void removeOwn(String currentPassword) {
        passwords.recheck(currentPassword);
        transaction.run(() -> {
            Account account = accounts.current();
            requireAnotherAdminThan(account);
            Long heir = heirsOf(account.id()).stream()
                    .filter(other -> other.role() == Role.ADMIN)
                    .map(AccountSummary::id)
                    .min(Comparator.naturalOrder())
                    .orElse(null);
            removed.fire(new AccountRemoved(account.id(), heir, true));
            changes.report(account.summary(), AuditAction.DELETED);
            em.remove(account);
        });
    }

    @TransactionAttribute(SUPPORTS)
    public long countUnapproved() {
        return em.createQuery(
                        "select count(a) from Account a where a.awaitsApproval = true and a.awaitsEmail = false",
                        Long.class)
                .getSingleResult();
    }

    /** An heir is needed only if the account owns something. */
    public void remove(long id, @Nullable Long heirId) {
        Account account = accounts.get(id);
        requireAnotherAdminThan(account);
        boolean unfit = heirId != null && heirsOf(id).stream().noneMatch(heir -> heir.id() == heirId);
        new Problems().addIf(unfit, "heir", Message.of("form.choose")).throwIfAny();
        removed.fire(new AccountRemoved(id, heirId, false));
        audit.record(AuditArea.ACCOUNT, AuditAction.DELETED, account.username());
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
}
