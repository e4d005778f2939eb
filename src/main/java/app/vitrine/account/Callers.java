package app.vitrine.account;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.Optional;

/** Finds who is behind a login or a token, with the role that they may use now. */
@Stateless
@TransactionAttribute(SUPPORTS)
public class Callers {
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
        return sql.rows(query).stream().findFirst().map(row -> {
            Role role = Role.valueOf(row.text(2));
            boolean heldBack = role.includes(Role.EDITOR) && row.flag(4);
            return new Caller(row.number(0), row.text(1), heldBack ? Role.MEMBER : role, row.number(3), heldBack);
        });
    }
}
