package app.vitrine.platform.web.routing;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Asynchronous;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;

/** Remembers the last form that each page has sent, across restarts, for {@link DuplicateSubmits}. */
@Stateless
@PermitAll
public class SentFormService {
    /** Longer than any login lasts. A form from an ended login has to be confirmed anyway. */
    private static final Duration KEPT = Duration.ofDays(30);

    @Inject
    private SqlRunner sql;

    @Inject
    private Clock clock;

    @TransactionAttribute(SUPPORTS)
    public Optional<String> redirectOf(String page, String digest) {
        return sql.texts(Sql.of("select redirect from sent_form where page = ? and digest = ?", page, digest)).stream()
                .findFirst();
    }

    /** In the background, as the form may have started a long transaction. */
    @Asynchronous
    public void add(String page, String digest, String redirect) {
        sql.execute(Sql.of("delete from sent_form where sent_at < ?", clock.millis() - KEPT.toMillis()));
        sql.execute(Sql.of(
                "replace into sent_form (page, digest, redirect, sent_at) values (?, ?, ?, ?)",
                page,
                digest,
                redirect,
                clock.millis()));
    }
}
