package app.vitrine.account;

import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.inject.Inject;
import java.util.Optional;

/** Finds the caller behind a login or an API token, with their current role. */
@ServiceHelper
public class CallerLookup {
    @Inject
    private SqlRunner sql;

    /** {@code credentials} is a table of logins or tokens as {@code c}, with a condition that finds at most one. */
    public Optional<Caller> find(String credentials, Sql condition) {
        Sql query = Sql.of("""
                select a.id, a.username, a.role, c.id as credential,
                  (select two_step_required from safeguards)
                    and not exists (select 1 from two_step where account_id = a.id) as lacks_two_step""")
                .add("from " + credentials + " c join account a on a.id = c.account_id where not a.disabled and")
                .add(condition);
        record Found(long id, String username, Role role, long credential, boolean lacksTwoStep) {}
        return sql.first(Found.class, query).map(found -> {
            boolean needsTwoStepSetup = found.role().includes(Role.EDITOR) && found.lacksTwoStep();
            return new Caller(
                    found.id(),
                    found.username(),
                    needsTwoStepSetup ? Role.MEMBER : found.role(),
                    found.credential(),
                    credentials.equals("api_token"),
                    needsTwoStepSetup);
        });
    }
}
