package app.vitrine.account;

import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.config.Tokens;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.text.Message;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;

/** Single-use tokens for links. Only their hashes are stored. Looking one up does not consume it. */
@ServiceHelper
public class OneTimeLinks {
    @Inject
    private SqlRunner sql;

    @Inject
    private Clock clock;

    /** What a link is good for. */
    public enum Purpose {
        PASSWORD,
        EMAIL,
        /** It belongs to the admin who made it. Those of release 1.1 and earlier belong to nobody. */
        INVITATION,
        /** Held in a cookie between the two steps of a login. */
        SECOND_STEP
    }

    /** Whose a link is, and what else its purpose needs to know. */
    public record Link(long accountId, String detail) {}

    /** Returns the token. The account's earlier links for this purpose become invalid. */
    public String create(Purpose purpose, long accountId, String detail, Duration life) {
        voidAll(purpose, accountId);
        return add(purpose, accountId, detail, life);
    }

    /** Returns the token. The account's earlier links stay valid. */
    public String add(Purpose purpose, long accountId, String detail, Duration life) {
        sql.execute(Sql.of("delete from one_time_link where expires_at <= ?", clock.millis()));
        String token = Tokens.random();
        sql.execute(Sql.of(
                "insert into one_time_link (token_hash, purpose, account_id, detail, expires_at)"
                        + " values (?, ?, ?, ?, ?)",
                Tokens.hash(token),
                purpose.name(),
                accountId,
                detail,
                clock.millis() + life.toMillis()));
        return token;
    }

    /** Throws {@link NotFoundException} if the token is unknown, used or expired. */
    public Link find(Purpose purpose, String token) {
        return look(purpose, token).orElseThrow(() -> new NotFoundException(Message.of("link.gone")));
    }

    public Optional<Link> look(Purpose purpose, String token) {
        return sql.first(
                Link.class,
                Sql.of("select ifnull(account_id, 0) as account_id, detail from one_time_link")
                        .add("where token_hash = ? and purpose = ?", Tokens.hash(token), purpose.name())
                        .add("and expires_at > ?", clock.millis()));
    }

    public void voidAll(Purpose purpose, long accountId) {
        sql.execute(
                Sql.of("delete from one_time_link where purpose = ? and account_id = ?", purpose.name(), accountId));
    }

    public void voidAllExcept(Purpose purpose, long accountId, String detail) {
        sql.execute(Sql.of(
                "delete from one_time_link where purpose = ? and account_id = ? and detail <> ?",
                purpose.name(),
                accountId,
                detail));
    }

    public Link use(Purpose purpose, String token) {
        Link link = find(purpose, token);
        sql.execute(Sql.of("delete from one_time_link where token_hash = ?", Tokens.hash(token)));
        return link;
    }
}
