package app.vitrine.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.CollectionTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VisibilityIT extends CollectionTest {
    private static final List<String> EVERYWHERE = List.of("/", "/sitemap.xml", "/feed.xml", "/blog");

    private void showTo(String audience) {
        admin.open(design).choose("Who can see it", audience).press("Save");
    }

    @Test
    void aCollectionThatIsNotPublicShowsNowhereToOthers() {
        String model = unique("Model");
        String slug = list.replaceAll(".*/", "");
        String item = list + "/" + addItem("Fender", model);
        publish(admin, unique("Post"), "Look:\n\n" + item);
        String post = admin.path();
        Browser member = loggedIn(Role.MEMBER);
        ApiClient memberApi = ApiClient.of(member);
        List<String> pages = Stream.concat(EVERYWHERE.stream(), Stream.of(post, "/search?q=fender"))
                .toList();
        pages.forEach(page -> anonymous().open(page));
        assertThat(anonymous().open(post).text()).contains(model);

        showTo("Members");
        assertNowhere(anonymous(), pages, item, model, slug);
        assertThat(member.open("/search?q=" + model).texts("main h2")).containsExactly("Fender " + model);
        assertThat(member.open(post).source()).contains(model, slug);
        assertThat(member.open("/feed.xml").source()).doesNotContain(model);
        assertThat(memberApi.get("/collections/" + slug).json().getString("visibility"))
                .isEqualTo("members");

        showTo("Staff only");
        assertNowhere(member, pages, item, model, slug);
        assertThat(loggedIn(Role.AUTHOR).open("/write/items").source()).doesNotContain(model);
        assertThat(memberApi.get("/collections").body()).doesNotContain(slug);
        assertThat(Stream.of("", "/items", "/export.csv")
                        .map(path ->
                                memberApi.get("/collections/" + slug + path).status()))
                .containsOnly(404);
        assertThat(loggedIn(Role.EDITOR).open(item).text()).contains("Only staff can see this collection.", model);

        admin.open(list).press("Publish the collection");
        assertThat(searched(model)).containsExactly("Fender " + model);
    }

    private void assertNowhere(Browser reader, List<String> pages, String item, String model, String slug) {
        pages.forEach(page -> assertThat(reader.open(page).source()).as(page).doesNotContain(model, slug));
        assertThat(Stream.of(list, item, list + "/by/maker")
                        .map(page -> reader.open(page).status()))
                .containsOnly(404);
    }

    @Test
    void aMenuThatWasTypedLeavesItOutToo() {
        showTo("Staff only");
        admin.open("/admin/settings")
                .fill("Menu", "Secret | " + list + "\nNews | /blog")
                .press("Save");
        try {
            assertThat(anonymous().open("/").texts(".masthead nav a"))
                    .contains("News")
                    .doesNotContain("Secret");
            assertThat(admin.open("/").texts(".masthead nav a")).contains("Secret");
        } finally {
            admin.open("/admin/settings").fill("Menu", "").press("Save");
        }
    }

    @Test
    void anAdminChangesItThroughTheApi() {
        String path = "/collections/" + list.replaceAll(".*/", "");
        ApiClient api = ApiClient.of(admin);

        assertThat(api.send("PATCH", path, "{'visibility': 'secret'}").faults()).containsExactly("visibility");
        assertThat(ApiClient.of(loggedIn(Role.EDITOR))
                        .send("PATCH", path, "{'visibility': 'staff'}")
                        .status())
                .isEqualTo(403);
        assertThat(api.send("PATCH", path, "{'visibility': 'staff'}").json().getString("nameWord"))
                .isEqualTo("Model");
        assertThat(anonymous().open(list).status()).isEqualTo(404);
    }

    @Test
    void everyMissingPageOffersToLogInAndComeBack() {
        addItem("Fender", "Mustang");
        showTo("Members");
        Browser member = anonymous().open(list + "?q=mustang");

        assertThat(member.status()).isEqualTo(404);
        assertThat(member.text())
                .isEqualTo(anonymous().open("/catalogue/unicorns").text());
        member.follow("Log in and try again")
                .fill("Username", newUser(Role.MEMBER))
                .fill("Password", PASSWORD)
                .press("Log in");
        assertThat(member.path()).isEqualTo(list + "?q=mustang");
        assertThat(member.texts(".card h2")).containsExactly("Fender Mustang");
        assertThat(member.open("/nowhere").text()).doesNotContain("Log in");
    }
}
