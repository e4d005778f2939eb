package app.vitrine.site.audit;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.ApiClient;
import app.vitrine.support.CollectionTest;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class AuditIT extends CollectionTest {
    private List<String> logged(String query) {
        return admin.open("/admin/audit?" + query).texts("tbody td:nth-child(3)");
    }

    @Test
    void changesOfEveryKindAreLoggedWithWhoAndFromWhere() {
        String who = admin.texts(".personal a").get(2);
        addField("Year", "Year");
        addItem("Fender", "Jaguar");
        admin.open(table + "/makers").follow("Fender").fill("Name", "Squier").press("Save");
        publish(admin, "Audited", "Text");
        String token =
                ApiClient.of(admin.fill("Comment", "Hi").press("Post comment")).token();
        admin.open("/admin/settings").press("Save");

        assertThat(logged("q=" + who).stream().map(entry -> entry.replaceFirst(":.*", "")))
                .containsExactly(
                        "Settings Changed",
                        "API token Created",
                        "Comment Created",
                        "Post or page Created",
                        "Maker Changed",
                        "Item Created",
                        "Field Created",
                        "Collection Changed",
                        "Collection Created",
                        "Login Logged in");
        assertThat(admin.texts("tbody td:last-child")).allMatch(address -> address.startsWith("10."));
        assertThat(admin.source()).doesNotContain(token);
        assertThat(logged("q=" + who + "&area=ITEM")).containsExactly("Item Created: Fender Jaguar");
        assertThat(logged("q=" + who + "&to=2000-01-01")).isEmpty();
    }

    @Test
    void aRefusedChangeLeavesNoEntryOfHavingBeenMade() {
        String name = unique("Model");
        admin.open(table + "/new")
                .fill("Model", name)
                .fill("Image URL", "nonsense")
                .press("Save");

        assertThat(logged("q=" + name)).isEmpty();
    }

    @Test
    void refusalsAreLoggedWithoutWhatWasTyped() {
        String name = newUser(Role.MEMBER);
        String typo = unique("password");
        anonymous().logIn(typo, "").logIn(name, typo).logIn(name, PASSWORD).open("/admin/users?token=" + typo);

        Instant patience = Instant.now().plusSeconds(30);
        while (logged("area=REFUSAL&q=" + name).size() < 2) {
            assertThat(Instant.now()).isBefore(patience);
        }

        assertThat(logged("area=REFUSAL&q=" + name))
                .containsExactlyInAnyOrder(
                        "Refusal Wrong name or password: " + name, "Refusal Not allowed: GET /club/admin/users");
        assertThat(logged("q=" + typo)).isEmpty();
    }
}
