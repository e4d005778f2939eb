package app.vitrine.account.email;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;
import static java.util.Objects.requireNonNullElse;

import app.vitrine.account.Account;
import app.vitrine.account.AccountStore;
import app.vitrine.account.AccountSummary;
import app.vitrine.account.CurrentUser;
import app.vitrine.account.NewAccount;
import app.vitrine.account.OneTimeLinks;
import app.vitrine.account.SecurityChanges;
import app.vitrine.account.VerifiedAccount;
import app.vitrine.account.password.PasswordService;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.http.ClientAddress;
import app.vitrine.site.CurrentSite;
import app.vitrine.site.audit.AuditAction;
import app.vitrine.site.audit.AuditArea;
import app.vitrine.site.audit.AuditLog;
import app.vitrine.site.limit.RateLimit;
import app.vitrine.site.limit.RateLimiter;
import app.vitrine.site.mail.Delivery;
import app.vitrine.site.mail.Mailer;
import app.vitrine.site.mail.Receipt;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;

/**
 * Changes and confirms email addresses. Where the site sends mail, an address counts only once its link was followed.
 */
@Stateless
@TransactionAttribute(SUPPORTS)
public class EmailService {
    private static final Duration LINK_LIFE = Duration.ofDays(1);

    @Inject
    private AccountStore accounts;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private PasswordService passwords;

    @Inject
    private OneTimeLinks links;

    @Inject
    private SecurityChanges changes;

    @Inject
    private Mailer mailer;

    @Inject
    private RateLimiter limits;

    @Inject
    private CurrentSite site;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private ClientAddress client;

    @Inject
    private AuditLog audit;

    /** Returns what became of the confirmation link. Empty if the site sends no mail, and the address has changed. */
    @RolesAllowed(Roles.MEMBER)
    public Optional<Delivery> change(String currentPassword, String typed) {
        passwords.recheck(currentPassword);
        String email = NewAccount.requireEmail(typed);
        long id = currentUser.requireCaller().accountId();
        Optional<Receipt> receipt = transaction.get(() -> {
            requireFree(id, email);
            if (mailer.isOn()) {
                limits.require(RateLimit.MAILED_LINKS, id);
                return Optional.of(ask(accounts.get(id), email));
            }
            set(accounts.get(id), email, false);
            return Optional.empty();
        });
        return receipt.map(Receipt::await);
    }

    /** Mails a confirmation link to a new user, who cannot log in without it. Call it outside any transaction. */
    @PermitAll
    public Delivery sendConfirmation(long accountId) {
        if (!limits.allows(RateLimit.MAILED_LINKS, accountId)) {
            return Delivery.WITHHELD;
        }
        return transaction
                .get(() -> {
                    Account account = accounts.get(accountId);
                    return ask(account, requireNonNullElse(account.summary().email(), ""));
                })
                .await();
    }

    /**
     * Replaces the address of a new user who cannot log in to change it, as it is not confirmed. The old one may be a
     * stranger's, so it is not told, and the links that went there become invalid.
     */
    @PermitAll
    public Delivery correct(String username, String password, String typed) {
        String email = NewAccount.requireEmail(typed);
        // Like a registration, this tells whether an address has an account.
        limits.require(RateLimit.REGISTRATIONS, client.network());
        VerifiedAccount person = passwords
                .verify(username, password, "")
                .orElseThrow(() -> new InvalidException(Message.of("login.failed")));
        return transaction
                .get(() -> {
                    Account account = accounts.get(person.accountId());
                    if (!account.awaitsEmail()) {
                        throw new InvalidException(Message.of("correction.needless"));
                    }
                    requireFree(account.id(), email);
                    // Counted apart, as attempts to log in may have used the account's links up on the wrong address.
                    limits.require(RateLimit.MAILED_LINKS, "correction " + account.id());
                    account.changeEmail(email, false);
                    links.voidAll(OneTimeLinks.Purpose.PASSWORD, account.id());
                    audit.recordAs(
                            account.username(), AuditArea.ACCOUNT, AuditAction.EMAIL_CHANGED, account.username());
                    return ask(account, email);
                })
                .await();
    }

    /** The address that a link would confirm. */
    @PermitAll
    public String awaited(String token) {
        return links.find(OneTimeLinks.Purpose.EMAIL, token).detail();
    }

    @PermitAll
    public void confirm(String token) {
        transaction.run(() -> {
            OneTimeLinks.Link link = links.use(OneTimeLinks.Purpose.EMAIL, token);
            links.voidAll(OneTimeLinks.Purpose.EMAIL, link.accountId());
            requireFree(link.accountId(), link.detail());
            set(accounts.get(link.accountId()), link.detail(), true);
        });
    }

    /** Links that went to this address before stay valid, as the user may open any of the mails. */
    private Receipt ask(Account account, String email) {
        links.voidAllExcept(OneTimeLinks.Purpose.EMAIL, account.id(), email);
        String token = links.add(OneTimeLinks.Purpose.EMAIL, account.id(), email, LINK_LIFE);
        return mailer.send(
                email,
                Message.of("confirm.title"),
                Message.of("mail.confirm", account.username(), site.url("/confirm?token=" + token)));
    }

    private void set(Account account, String email, boolean confirmed) {
        AccountSummary before = account.summary();
        account.changeEmail(email, confirmed);
        if (!email.equals(before.email())) {
            links.voidAll(OneTimeLinks.Purpose.PASSWORD, account.id());
            // The notice goes to the old address, whose owner may not have wanted the change.
            changes.report(before, AuditAction.EMAIL_CHANGED);
        }
    }

    private void requireFree(long id, String email) {
        new Problems()
                .addIf(
                        accounts.byEmail(email)
                                .filter(other -> other.id() != id)
                                .isPresent(),
                        "email",
                        Message.of("account.email.taken"))
                .throwIfAny();
    }
}
