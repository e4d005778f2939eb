package app.vitrine.support;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A page test with a new collection of its own, "Guitars…" with a Builder and a Model, which it removes again. */
public abstract class CollectionTest extends PageTest {
    protected Browser admin;
    protected String design;
    protected String list;
    protected String table;

    @BeforeEach
    void createTheCollection() {
        String name = unique("Old ") + " guitars";
        admin = loggedIn(Role.ADMIN).open("/admin/collections").follow("New collection");
        design = admin.fill("Collection name", name)
                .fill("Word for the maker", "Builder")
                .fill("Word for the name", "Model")
                .press("Save")
                .path();
        admin.fill("One of them", "Guitar").press("Save");
        list = "/catalogue/" + name.toLowerCase(Locale.ROOT).replace(' ', '-');
        table = "/admin" + list;
    }

    @AfterEach
    void removeTheCollection() {
        if (admin.open(table).status() == 200) {
            if (!admin.texts("tbody tr").isEmpty()) {
                admin.choose("Action", "Move to the trash")
                        .tick("Select all", true)
                        .press("Apply to selected");
            }
            admin.open(table + "/purge")
                    .press("Delete")
                    .open(design + "/delete")
                    .press("Delete");
            assertThat(admin.notice()).endsWith("was deleted.");
        }
    }

    /** Each setting is the label of a box to tick, or "label=text". */
    protected void addField(String label, String type, String... settings) {
        admin.open(design).follow("Add field").fill("Label", label).choose("Type", type);
        assertThat(set(settings).press("Save").notice()).endsWith("was added.");
    }

    /** Gives the item's id. */
    protected long addItem(String maker, String model, String... settings) {
        admin.open(table + "/new").fill("Builder", maker).fill("Model", model);
        assertThat(set(settings).press("Save").notice()).as(admin.text()).endsWith("was added.");
        return sql.number("select max(id) from item");
    }

    /** The titles of the public list with this query. */
    protected List<String> listed(String query) {
        Browser reader = anonymous().open(list + query);
        assertThat(reader.status()).isEqualTo(200);
        return reader.texts(".card h2");
    }

    protected List<String> searched(String words) {
        return anonymous()
                .open("/search")
                .fill("Search the site", words)
                .press("Search")
                .texts("main h2");
    }

    private Browser set(String... settings) {
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            if (parts.length == 1) {
                admin.tick(setting, true);
            } else {
                admin.fill(parts[0], parts[1]);
            }
        }
        return admin;
    }
}
