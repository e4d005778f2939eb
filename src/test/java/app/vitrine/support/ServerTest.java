package app.vitrine.support;

import app.vitrine.account.Role;
import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.importer.ZipImporter;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * A test on the packaged WAR and real SQLite, under the sub-path {@code /club}. All such tests share one site, so each
 * makes its own people and content, under names from {@link #unique}.
 */
@ExtendWith(ArquillianExtension.class)
public abstract class ServerTest {
    public static final String PASSWORD = "kettle-marble-orbit";

    static final Path DATA = Path.of(System.getProperty("VITRINE_DATA", "target/test-site"));

    private static final Pattern IN_SERVER =
            Pattern.compile(".*(ServiceIT|/ServerTest|/ServiceTest|/SiteDatabase|/Statements)(\\$.*)?\\.class");

    protected final SiteDatabase sql = new SiteDatabase(DATA);

    @Deployment
    public static WebArchive war() {
        return ShrinkWrap.create(ZipImporter.class, "club.war")
                .importFrom(new File("target/vitrine.war"))
                .as(WebArchive.class)
                .addPackages(true, path -> IN_SERVER.matcher(path.get()).matches(), "app.vitrine")
                .addAsLibrary(new File(Assertions.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .getPath()));
    }

    /** Letters and digits that no other test uses. */
    protected static String unique(String stem) {
        return stem + UUID.randomUUID().toString().replace("-", "").substring(0, 10);
    }

    /** The username of a new account with the owner's password, and the email {@code username@example.org}. */
    protected String newUser(Role role) {
        String name = unique(role.name().toLowerCase(Locale.ROOT));
        sql.update("""
                insert into account
                    (version, username, username_key, email, email_key, password_hash, role, disabled, created_at)
                select 1, ?1, ?1, ?2, ?2, password_hash, ?3, 0, 0
                from account where username = 'owner'""", name, name + "@example.org", role.name());
        return name;
    }

    protected long accountId(String username) {
        return sql.number("select id from account where username = ?", username);
    }
}
