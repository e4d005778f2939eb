package app.vitrine.account.password;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.platform.config.DatabaseFile;
import app.vitrine.platform.config.Environment;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.Optional;

/** Prevents a start with a missing or wrong pepper, which would lock everybody out. */
@Stateless
@PermitAll
public class PepperService {
    @Inject
    private SqlRunner sql;

    @Inject
    private PasswordHasher hasher;

    @Inject
    private Environment environment;

    /** Whether the pepper is the one that another database's passwords were hashed with, if any were. */
    @TransactionAttribute(SUPPORTS)
    public boolean fits(DatabaseFile other) throws SQLException {
        return other
                .texts(
                        "select hash from pepper where exists (select 1 from account where password_hash like ?)",
                        PasswordHasher.PEPPERED + "%")
                .stream()
                .allMatch(hash -> environment.pepper().isPresent() && hasher.matches("", hash));
    }

    /** Returns the error, if there is one. */
    public Optional<String> check() {
        Optional<String> stored =
                sql.texts(Sql.of("select hash from pepper")).stream().findFirst();
        boolean given = environment.pepper().isPresent();
        if (given && stored.filter(hash -> hasher.matches("", hash)).isPresent()) {
            return Optional.empty();
        }
        long peppered = sql.number(
                Sql.of("select count(*) from account where password_hash like ?", PasswordHasher.PEPPERED + "%"));
        if (stored.isPresent() && peppered > 0) {
            return Optional.of("VITRINE_PEPPER is " + (given ? "not the one" : "missing, but there is one")
                    + " that this site's passwords were hashed with; set it as it was, or see docs/security.md.");
        }
        sql.execute(Sql.of("delete from pepper"));
        if (given) {
            sql.execute(Sql.of("insert into pepper (hash) values (?)", hasher.hash("")));
        }
        return Optional.empty();
    }
}
