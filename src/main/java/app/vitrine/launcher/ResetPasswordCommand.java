package app.vitrine.launcher;

import app.vitrine.platform.backup.Restore;
import app.vitrine.platform.config.DatabaseFile;
import app.vitrine.platform.config.Environment;
import app.vitrine.platform.config.StartException;
import app.vitrine.platform.config.Tokens;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code vitrine reset-password}. */
@Command(
        name = "reset-password",
        description = "Print a link with which a user chooses a new password. It works once, within a day. The"
                + " site may be running.")
final class ResetPasswordCommand implements Callable<Integer> {
    @Parameters(paramLabel = "USER", description = "The username or email.")
    String user = "";

    @Option(names = "--two-step", description = "Also turn the user's two-step login off.")
    boolean twoStep;

    @Override
    public Integer call() throws SQLException {
        Environment environment = new Environment(System::getenv);
        Restore.requireFinished(environment.data());
        Instant now = Clock.systemUTC().instant();
        String token = Tokens.random();
        try (DatabaseFile database = DatabaseFile.of(environment.data())) {
            String key = user.strip().toLowerCase(Locale.ROOT);
            String name =
                    database.texts("select username from account where ? in (username_key, email_key)", key).stream()
                            .findFirst()
                            .orElseThrow(() -> new StartException("There is no user \"" + user + "\"."));
            String own = "account_id = (select id from account where username = ?)";
            database.texts("begin immediate");
            database.texts("delete from one_time_link where purpose = 'PASSWORD' and " + own, name);
            String insert = """
                    insert into one_time_link (token_hash, purpose, account_id, detail, expires_at)
                    select ?, 'PASSWORD', id, '', ? from account where username = ?""";
            database.texts(
                    insert, Tokens.hash(token), now.plus(Duration.ofDays(1)).toEpochMilli(), name);
            if (twoStep) {
                database.texts("delete from two_step where " + own, name);
            }
            for (String act : twoStep ? List.of("LINK_MADE", "TWO_STEP_OFF") : List.of("LINK_MADE")) {
                database.texts("""
                        insert into audit_entry (at, username, address, area, act, subject)
                        values (?, '', 'console', 'ACCOUNT', ?, ?)""", now.toEpochMilli(), act, name);
            }
            database.texts("commit");
        }
        System.out.println(environment.url("") + "/reset?token=" + token);
        return 0;
    }
}
