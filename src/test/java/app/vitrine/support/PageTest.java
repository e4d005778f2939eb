package app.vitrine.support;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import java.net.URL;
import org.jboss.arquillian.container.test.api.RunAsClient;
import org.jboss.arquillian.test.api.ArquillianResource;

/** A test that uses the site from outside, through a browser without JavaScript. */
@RunAsClient
public abstract class PageTest extends ServerTest {
    protected static final String BIKES = "/catalogue/bikes";
    protected static final String ADMIN_BIKES = "/admin/catalogue/bikes";

    @ArquillianResource
    private URL site;

    protected Browser anonymous() {
        return new Browser(address());
    }

    protected String address() {
        return "http://127.0.0.1:" + site.getPort() + "/club";
    }

    protected Browser loggedIn(String username) {
        return anonymous().logIn(username, PASSWORD);
    }

    protected Browser loggedIn(Role role) {
        return loggedIn(newUser(role));
    }

    /** Publishes a post, and gives the path of its form. */
    protected String publish(Browser author, String title, String body) {
        author.open("/write").fill("Title", title).fill("Body", body).press("Publish");
        return author.link("Edit");
    }

    /** Adds a bike, and gives its id. */
    protected long addBike(Browser editor, String maker, String model) {
        editor.open(ADMIN_BIKES + "/new")
                .fill("Maker", maker)
                .fill("Model", model)
                .press("Save");
        assertThat(editor.notice()).endsWith("was added.");
        return sql.number("select max(id) from item where name = ?", model);
    }
}
