package app.vitrine.site.mail;

import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Optional;

/** Keeps the {@link LastFailure} until the server takes a mail again. */
@ServiceHelper
public class LastFailureStore {
    @Inject
    private SqlRunner sql;

    @Inject
    private Clock clock;

    Optional<LastFailure> find() {
        return sql.first(LastFailure.class, Sql.of("select * from last_mail_failure"));
    }

    void record(String recipient, MailFailure failure) {
        if (failure.wasAttempted()) {
            sql.execute(Sql.of(
                    "replace into last_mail_failure (id, failed_at, recipient, reason) values (1, ?, ?, ?)",
                    clock.millis(),
                    recipient,
                    String.valueOf(failure.getMessage())));
        }
    }

    void clear() {
        sql.execute(Sql.of("delete from last_mail_failure"));
    }
}
