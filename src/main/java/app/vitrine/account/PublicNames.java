package app.vitrine.account;

import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.inject.Inject;

/** The names under which accounts appear. A username is one of them, as it shows wherever the public name is empty. */
@ServiceHelper
public class PublicNames {
    @Inject
    private SqlRunner sql;

    /** Whether the name can pass for that of another account than {@code ownId}, which is 0 for a new one. */
    public boolean isTaken(String name, long ownId) {
        Sql others = Sql.of("select username from account where id <> ?", ownId)
                .add("union all select display_name from account where id <> ? and display_name <> ''", ownId);
        return sql.texts(others).stream().anyMatch(NameLikeness.of(name)::matches);
    }
}
