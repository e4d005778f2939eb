package app.vitrine.account.login;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;
import static java.util.Objects.requireNonNullElse;

import app.vitrine.account.Account;
import app.vitrine.account.AccountSummary;
import app.vitrine.account.Caller;
import app.vitrine.account.CallerLookup;
import app.vitrine.account.CurrentUser;
import app.vitrine.account.OneTimeLinks;
import app.vitrine.account.VerifiedAccount;
import app.vitrine.account.email.EmailService;
import app.vitrine.account.password.PasswordService;
import app.vitrine.platform.Roles;
import app.vitrine.platform.config.Tokens;
import app.vitrine.platform.database.QueryCache;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.http.ClientAddress;
import app.vitrine.site.audit.AuditAction;
import app.vitrine.site.audit.AuditArea;
import app.vitrine.site.audit.AuditLog;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Starts, finds and ends logins. Methods that take a token or a verified account need no role. */
@Stateless
@PermitAll
public class LoginService {
    private static final Duration TIME_FOR_CODE = Duration.ofMinutes(10);
    private static final int KNOWN_BROWSERS = 20;
    private static final int LISTED = 100;

    @PersistenceContext
    private EntityManager em;

    @Inject
    private ClientAddress client;

    @Inject
    private QueryCache queryCache;

    @Inject
    private SqlRunner sql;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private CallerLookup callers;

    @Inject
    private OneTimeLinks links;

    @Inject
    private PasswordService passwords;

    @Inject
    private EmailService emails;

    @Inject
    private AuditLog audit;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private Clock clock;

    /** Someone who has taken the first of two steps. */
    public record AwaitingCode(VerifiedAccount person, boolean remembered) {}

    private record Stored(Caller caller, long expiresAt) {}

    /** One of the caller's logins. */
    public record LoginSummary(long id, String browser, String address, Instant startedAt, boolean current) {}

    /** Returns the new login's token. Throws {@link InvalidException} if the account may not log in. */
    @TransactionAttribute(SUPPORTS)
    public String start(VerifiedAccount person, boolean remembered, String browserToken, String userAgent) {
        Account found = unchanged(person);
        if (found.awaitsEmail()) {
            String email = requireNonNullElse(found.summary().email(), "");
            throw new InvalidException(Message.of(
                    "login.unconfirmed", emails.sendConfirmation(found.id()).describe(email)));
        }
        if (found.awaitsApproval()) {
            throw new InvalidException(Message.of("login.unapproved"));
        }
        String token = Tokens.random();
        transaction.run(() -> {
            sql.execute(Sql.of("delete from login where expires_at <= ?", clock.millis()));
            links.voidAll(OneTimeLinks.Purpose.SECOND_STEP, person.accountId());
            em.persist(new Login(unchanged(person), token, remembered, userAgent, client.address(), clock.instant()));
            remember(person.accountId(), browserToken);
            audit.recordAs(person.getName(), AuditArea.LOGIN, AuditAction.LOGGED_IN, Login.describe(userAgent));
        });
        return token;
    }

    /** Returns the token that the second step must present. It does not log the user in. */
    public String awaitCode(VerifiedAccount person, boolean remembered) {
        return links.create(
                OneTimeLinks.Purpose.SECOND_STEP, unchanged(person).id(), Boolean.toString(remembered), TIME_FOR_CODE);
    }

    @TransactionAttribute(SUPPORTS)
    public Optional<AwaitingCode> halfway(String token) {
        return links.look(OneTimeLinks.Purpose.SECOND_STEP, token)
                .flatMap(link -> Optional.ofNullable(em.find(Account.class, link.accountId()))
                        .map(account ->
                                new AwaitingCode(new VerifiedAccount(account), Boolean.parseBoolean(link.detail()))));
    }

    @TransactionAttribute(SUPPORTS)
    public Optional<Caller> find(String token) {
        String hash = Tokens.hash(token);
        return queryCache
                .get(List.of(Login.class, hash), () -> stored(hash))
                .filter(login -> login.expiresAt() > clock.millis())
                .map(Stored::caller);
    }

    private Optional<Stored> stored(String hash) {
        return sql.numbers(Sql.of("select expires_at from login where token_hash = ?", hash)).stream()
                .findFirst()
                .flatMap(expiresAt -> callers.find("login", Sql.of("c.token_hash = ?", hash))
                        .map(caller -> new Stored(caller, expiresAt)));
    }

    public void end(String token) {
        find(token)
                .ifPresent(caller ->
                        audit.recordAs(caller.getName(), AuditArea.LOGIN, AuditAction.LOGINS_ENDED, caller.getName()));
        sql.execute(Sql.of("delete from login where token_hash = ?", Tokens.hash(token)));
    }

    @RolesAllowed(Roles.MEMBER)
    @TransactionAttribute(SUPPORTS)
    public List<LoginSummary> own() {
        Caller caller = currentUser.requireCaller();
        return sql.list(
                LoginSummary.class,
                Sql.of("select *, id = ? as current from login", caller.credentialId())
                        .add("where account_id = ? and expires_at > ?", caller.accountId(), clock.millis())
                        .add("order by id desc limit ?", LISTED));
    }

    /** Ends one of the caller's other logins, or all of them if {@code id} is null. */
    @RolesAllowed(Roles.MEMBER)
    @TransactionAttribute(SUPPORTS)
    public void endOwn(@Nullable Long id, String currentPassword) {
        passwords.recheckUnlessRecent(currentPassword);
        Sql own = Sql.of("account_id = ?", currentUser.requireCaller().accountId());
        transaction.run(() -> endOthers(id == null ? own : own.add("and id = ?", id), currentUser.getUsername()));
    }

    @RolesAllowed(Roles.ADMIN)
    public void endAllOf(AccountSummary account) {
        endOthers(Sql.of("account_id = ?", account.id()), account.username());
    }

    @RolesAllowed(Roles.ADMIN)
    public void endEveryones() {
        endOthers(Sql.of("true"), Message.of("logins.everyone").text());
    }

    private void endOthers(Sql which, String whose) {
        sql.execute(Sql.of(
                        "delete from login where id <> ? and",
                        currentUser.requireCaller().credentialId())
                .add(which));
        audit.record(AuditArea.LOGIN, AuditAction.LOGINS_ENDED, whose);
    }

    /** The account may have changed while its password was being checked. */
    private Account unchanged(VerifiedAccount person) {
        Account account = em.find(Account.class, person.accountId());
        if (account == null || account.version() != person.accountVersion() || account.isDisabled()) {
            throw new InvalidException(Message.of("login.failed"));
        }
        return account;
    }

    private void remember(long accountId, String browserToken) {
        sql.execute(Sql.of(
                "replace into known_browser (account_id, token_hash, seen_at) values (?, ?, ?)",
                accountId,
                Tokens.hash(browserToken),
                clock.millis()));
        sql.execute(Sql.of("delete from known_browser where account_id = ? and token_hash not in", accountId)
                .add(
                        "(select token_hash from known_browser where account_id = ? order by seen_at desc limit ?)",
                        accountId,
                        KNOWN_BROWSERS));
    }
}
