package app.vitrine.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.CollectionTest;
import jakarta.json.JsonObject;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Fields and descriptions for members, and how staff see what others see. */
class AudiencesIT extends CollectionTest {
    private String frame;
    private String item;
    private Browser member;

    @BeforeEach
    void addAnItem() {
        frame = unique("frame");
        addField("Frame", "Text", "Who can see it=Members", "Show on cards", "Offer as a filter");
        addField("Paid", "Money", "Who can see it=Staff only");
        item = list + "/" + addItem("Fender", "Mustang", "Frame=" + frame, "Paid=987", "Description=Two anacondas");
        addItem("Gibson", "Explorer");
        member = loggedIn(Role.MEMBER);
    }

    @Test
    void membersSeeSearchAndFilterByTheirFields() {
        assertThat(member.open(item).text()).contains(frame).doesNotContain("Paid");
        assertThat(member.open(list + "?frame=" + frame).texts(".card h2")).containsExactly("Fender Mustang");
        assertThat(member.open(list + "?q=fender " + frame).texts(".card .snippet"))
                .containsExactly("Frame: " + frame);
        assertThat(member.open("/search?q=" + frame).texts("main h2")).containsExactly("Fender Mustang");

        assertThat(listed("?frame=" + frame)).hasSize(2);
        assertThat(searched(frame)).isEmpty();
    }

    @Test
    void theSearchFollowsTheDescriptionFromAudienceToAudience() {
        admin.open(design).choose("Who can see descriptions", "Members").press("Save");
        assertThat(listed("?q=anaconda")).isEmpty();
        assertThat(member.open(list + "?q=anacnodas").texts(".card h2")).containsExactly("Fender Mustang");

        admin.choose("Who can see descriptions", "Staff only").press("Save");
        assertThat(member.open(list + "?q=anaconda").texts(".card h2")).isEmpty();
        assertThat(admin.open(table + "?q=anaconda").texts("tbody th")).containsExactly("Mustang");

        admin.open(design).choose("Who can see descriptions", "Everyone").press("Save");
        assertThat(listed("?q=anaconda")).containsExactly("Fender Mustang");
    }

    @Test
    void aValueThatIsGoneIsNoLongerFoundByMembers() {
        admin.open("/admin" + item).fill("Frame", "").press("Save");

        assertThat(member.open(list + "?q=" + frame).texts(".card h2")).isEmpty();
    }

    @Test
    void theSettingsSayWhoSeesWhat() {
        assertThat(admin.open(design).texts(".audiences dd"))
                .containsExactly(
                        "Model, Builder, Pictures, Description.",
                        "All of that, and: Frame.",
                        "All of that, and: Paid, hidden items, the trash and files for staff.");

        admin.choose("Who can see it", "Members").press("Save");

        assertThat(admin.texts(".audiences dd"))
                .startsWith(
                        "Nothing: the collection is closed to them.", "Model, Builder, Pictures, Description, Frame.");
    }

    @Test
    void staffSeeAListAndAnItemAsOthersDo() {
        assertThat(admin.open(list).follow("See it as a visitor").text())
                .contains("how visitors see it")
                .doesNotContain(frame);
        assertThat(admin.follow("Fender Mustang").text())
                .contains("how visitors see it")
                .doesNotContain(frame, "Edit");
        assertThat(admin.follow("Back to your own view")
                        .follow("See it as a member")
                        .text())
                .contains("how members see it", frame)
                .doesNotContain("Paid", "cannot open");

        admin.open("/admin" + item).tick("Published", false).press("Save");

        assertThat(admin.open(item + "?_as=member").text()).contains("cannot open this page");
        assertThat(member.open(item + "?_as=member").status()).isEqualTo(404);
    }

    @Test
    void beforeItIsPublishedACollectionIsShownAsVisitorsWillSeeIt() {
        admin.open(design).choose("Who can see it", "Staff only").press("Save");

        assertThat(admin.open(item).text()).contains("how visitors will see it").doesNotContain(frame);
        assertThat(admin.follow("See it as a member").text()).contains(frame, "cannot open this page");
    }

    @Test
    void anArchiveKeepsItsAudiencesOnAnotherSite() throws IOException {
        admin.open(design).choose("Who can see descriptions", "Members").press("Save");
        ApiClient api = ApiClient.of(admin);
        String copy = unique("copy");

        api.upload(
                "/imports?visibility=staff&collection=" + copy,
                admin.get(table + "/export.zip").content().readAllBytes());

        JsonObject imported = api.get("/collections/" + copy).json();
        assertThat(imported.getString("descriptionVisibility")).isEqualTo("members");
        assertThat(imported.getJsonArray("fields")
                        .getJsonObject(0)
                        .get("options")
                        .toString())
                .contains("members");
    }
}
