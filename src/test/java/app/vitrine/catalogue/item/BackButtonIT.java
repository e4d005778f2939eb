package app.vitrine.catalogue.item;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.Browser;
import app.vitrine.support.CollectionTest;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The form for a new item, sent again as after the browser's Back button. */
class BackButtonIT extends CollectionTest {
    private Map<String, String> form;

    @BeforeEach
    void addAnItem() {
        form = admin.open(table + "/new")
                .fill("Builder", "Fender")
                .fill("Model", "Mustang")
                .fieldsOf("Save");
        assertThat(admin.header("Cache-Control")).as("kept for Back").isEqualTo("private, no-cache");
        admin.press("Save");
    }

    private Browser sendAgain(String field, String value) {
        form.put(field, value);
        return admin.post(table + "/new?sent=1", form);
    }

    @Test
    void underTheSameTitleItCorrectsTheItem() {
        sendAgain("description", "Red");
        sendAgain("description", "Blue");
        sendAgain("description", "Red");

        assertThat(admin.open(table).notice()).contains("had been added already");
        assertThat(listed("")).containsExactly("Fender Mustang");
        assertThat(listed("?q=red")).containsExactly("Fender Mustang");
    }

    @Test
    void underAnotherTitleItAsksAndCanCorrectTheItem() {
        assertThat(sendAgain("name", "Jaguar").alert()).contains("has added “Fender Mustang” already");
        assertThat(admin.attributes("#item [type=submit]", "value"))
                .containsExactly("Add as another", "Save as a correction");
        assertThat(admin.press("Save as a correction").notice()).isEqualTo("“Fender Jaguar” was saved.");

        assertThat(listed("")).containsExactly("Fender Jaguar");
    }

    @Test
    void underAnotherTitleItCanAddAnother() {
        sendAgain("name", "Jaguar").press("Add as another");

        assertThat(listed("")).containsExactly("Fender Jaguar", "Fender Mustang");
    }

    @Test
    void anEditInBetweenIsNotOverwrittenUnasked() {
        admin.open(table + "/" + sql.number("select max(id) from item"))
                .fill("Description", "Theirs")
                .press("Save");

        assertThat(sendAgain("description", "Mine").alert()).startsWith("Someone else saved this");
        assertThat(listed("?q=theirs")).hasSize(1);
    }

    @Test
    void loggingOutDropsTheKeptForm() {
        Browser editor = loggedIn(Role.EDITOR);

        assertThat(editor.post("/logout", editor.fieldsOf("Log out")).header("Clear-Site-Data"))
                .isEqualTo("\"cache\"");
    }

    @Test
    void theBrowserMayRestoreWhatWasTyped() {
        assertThat(admin.open(table + "/new").attributes("#item, #item [type=text]", "autocomplete"))
                .hasSize(3)
                .doesNotContain("off");
    }
}
