package app.vitrine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.platform.text.Language;
import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.PageTest;
import app.vitrine.support.Pictures;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;

/** The table of all routes, and an example of each on the shared site. */
abstract class EveryRouteTest extends PageTest {
    static final Set<String> PUBLIC = Set.of(
            "/",
            "/blog",
            "/blog/{slug}",
            "/authors/{username}",
            "/catalogue/{collection}",
            "/catalogue/{collection}/{id}",
            "/catalogue/{collection}/by/{filter}",
            "/search",
            "/contact",
            "/catalogue/{collection}/print",
            "/catalogue/{collection}/{id}/enquire",
            "/search/suggestions",
            "/catalogue/{collection}/places.json",
            "/login/code",
            "/forgot",
            "/confirm",
            "/openid/{provider}",
            "/tags",
            "/tags/{slug}",
            "/pages/{page}",
            "/feed.xml",
            "/sitemap.xml",
            "/robots.txt",
            "/accent/{colour}",
            "/reset",
            "/login",
            "/register",
            "/register/email",
            "/setup");

    /** The lowest role that is let in. The post belongs to another author. */
    static final Map<String, Role> PROTECTED = Map.ofEntries(
            entry("/account", Role.MEMBER),
            entry("/account/tokens", Role.MEMBER),
            entry("/write", Role.AUTHOR),
            entry("/write/{id}", Role.EDITOR),
            entry("/write/{id}/delete", Role.EDITOR),
            entry("/write/{id}/revisions", Role.EDITOR),
            entry("/write/posts", Role.AUTHOR),
            entry("/write/pictures", Role.AUTHOR),
            entry("/write/items", Role.AUTHOR),
            entry("/account/comments/{id}/delete", Role.EDITOR),
            entry("/admin/pages", Role.EDITOR),
            entry("/admin/pages/new", Role.EDITOR),
            entry("/admin/comments", Role.EDITOR),
            entry("/admin/posts/export.zip", Role.EDITOR),
            entry("/admin/wordpress", Role.ADMIN),
            entry("/admin/wordpress/{id}", Role.ADMIN),
            entry("/account/email", Role.MEMBER),
            entry("/account/two-step", Role.MEMBER),
            entry("/account/logins", Role.MEMBER),
            entry("/account/providers", Role.MEMBER),
            entry("/account/delete", Role.MEMBER),
            entry("/account/data.json", Role.MEMBER),
            entry("/admin/audit", Role.ADMIN),
            entry("/admin/backups", Role.ADMIN),
            entry("/admin/backups/{file}", Role.ADMIN),
            entry("/admin/users/invite", Role.ADMIN),
            entry("/admin/settings/mail", Role.ADMIN),
            entry("/admin/settings/security", Role.ADMIN),
            entry("/admin/settings/security/provider", Role.ADMIN),
            entry("/admin", Role.EDITOR),
            entry("/admin/posts", Role.EDITOR),
            entry("/admin/catalogue/{collection}", Role.EDITOR),
            entry("/admin/catalogue/{collection}/new", Role.EDITOR),
            entry("/admin/catalogue/{collection}/{id}", Role.EDITOR),
            entry("/admin/catalogue/{collection}/{id}/delete", Role.EDITOR),
            entry("/admin/catalogue/{collection}/makers", Role.EDITOR),
            entry("/admin/catalogue/{collection}/makers/{id}", Role.EDITOR),
            entry("/admin/catalogue/{collection}/by/{filter}", Role.EDITOR),
            entry("/admin/catalogue/{collection}/set/{field}", Role.EDITOR),
            entry("/admin/catalogue/{collection}/purge", Role.EDITOR),
            entry("/admin/catalogue/{collection}/terms/{field}", Role.EDITOR),
            entry("/admin/catalogue/{collection}/edits", Role.EDITOR),
            entry("/admin/catalogue/{collection}/export.csv", Role.EDITOR),
            entry("/admin/catalogue/{collection}/export.xlsx", Role.EDITOR),
            entry("/admin/imports", Role.EDITOR),
            entry("/admin/imports/{id}", Role.EDITOR),
            entry("/admin/imports/{id}/undo", Role.EDITOR),
            entry("/admin/imports/{id}/rejected.csv", Role.EDITOR),
            entry("/admin/media", Role.EDITOR),
            entry("/admin/media/linked", Role.EDITOR),
            entry("/admin/media/row", Role.EDITOR),
            entry("/admin/media/{id}/original", Role.EDITOR),
            entry("/admin/imports/files", Role.EDITOR),
            entry("/admin/catalogue/{collection}/export.zip", Role.EDITOR),
            entry("/admin/catalogue/{collection}/tray", Role.EDITOR),
            entry("/admin/catalogue/{collection}/tray/{id}", Role.EDITOR),
            entry("/admin/media/clear", Role.EDITOR),
            entry("/admin/collections", Role.ADMIN),
            entry("/admin/collections/new", Role.ADMIN),
            entry("/admin/collections/{id}", Role.ADMIN),
            entry("/admin/collections/{id}/delete", Role.ADMIN),
            entry("/admin/collections/{id}/selling", Role.ADMIN),
            entry("/admin/settings/enquiries", Role.ADMIN),
            entry("/admin/settings/installation", Role.ADMIN),
            entry("/admin/enquiries", Role.EDITOR),
            entry("/admin/catalogue/{collection}/labels", Role.EDITOR),
            entry("/admin/label-sheets/{sheet}", Role.EDITOR),
            entry("/admin/catalogue/{collection}/{id}/history", Role.EDITOR),
            entry("/admin/collections/{id}/page", Role.ADMIN),
            entry("/admin/collections/{id}/fields/new", Role.ADMIN),
            entry("/admin/collections/{id}/fields/{field}", Role.ADMIN),
            entry("/admin/collections/{id}/fields/{field}/remove", Role.ADMIN),
            entry("/admin/settings", Role.ADMIN),
            entry("/admin/users", Role.ADMIN),
            entry("/admin/users/new", Role.ADMIN),
            entry("/admin/users/{id}", Role.ADMIN),
            entry("/admin/users/{id}/remove", Role.ADMIN));

    /** Only whoever started them can open these, which {@code ImportIT} and {@code LongImportIT} try. */
    static final Set<String> PERSONAL = Set.of(
            "/waiting/{form}",
            "/admin/jobs/{job}",
            "/admin/imports/preview/{preview}",
            "/admin/imports/matches/{preview}",
            "/admin/wordpress/preview/{preview}");

    UnaryOperator<String> examples() {
        Browser author = loggedIn(Role.AUTHOR);
        String name = unique("post");
        String post = publish(author, name, "Text");
        author.open(post).fill("Body", "More text").fill("Tags", name).press("Save");
        String username = author.attributes("a[rel=author]", "href").get(0).replaceAll(".*/", "");
        loggedIn(Role.EDITOR).open("/admin/pages/new").fill("Title", name).press("Publish");
        String backup =
                loggedIn(Role.ADMIN).open("/admin/backups").press("Back up now").link("Download");
        String comment = author.fill("Comment", "Text").press("Post comment").link("Delete");
        ApiClient.of(loggedIn(Role.ADMIN))
                .upload(
                        "/imports/wordpress",
                        "<rss><channel><wp:wxr_version>1.2</wp:wxr_version></channel></rss>".getBytes(UTF_8));
        long bike = addBike(loggedIn(Role.EDITOR), unique("Maker"), unique("Model"));
        ApiClient editor = ApiClient.of(loggedIn(Role.EDITOR));
        editor.upload("/collections/bikes/files?filename=stray.png", Pictures.unique(40));
        editor.upload("/imports?collection=bikes", "Maker,Model\nNo,\n".getBytes(UTF_8));
        askAbout(bike);
        editor.send("PATCH", "/collections/bikes/items/" + bike, "{'version': 1, 'description': 'Text'}");
        String stray = sql.text("select max(picture_id) from tray_file");
        String tagged = unique("tagged");
        ApiClient.of(loggedIn(Role.ADMIN))
                .upload("/imports?visibility=staff&collection=" + tagged, "Name,Tags\nJug,red; blue\n".getBytes(UTF_8));
        return route -> route.replace("/write/{id}", post)
                .replace("{collection}/terms/{field}", tagged + "/terms/tags")
                .replace("/account/comments/{id}/delete", comment)
                .replace("/admin/backups/{file}", backup)
                .replace("tray/{id}", "tray/" + stray)
                .replace("media/{id}", "media/" + stray)
                .replace("{sheet}", "a4-21")
                .replace("{slug}", name)
                .replace("{page}", name)
                .replace("{username}", username)
                .replace("{provider}", "none")
                .replace("{colour}", "aa0000")
                .replace("wordpress/{id}", "wordpress/1")
                .replace("imports/{id}", "imports/" + sql.number("select max(id) from import"))
                .replace("users/{id}", "users/" + accountId("owner"))
                .replace(
                        "makers/{id}",
                        "makers/" + sql.number("select maker_id from item_maker where item_id = ?", bike))
                .replace("{collection}", "bikes")
                .replace("collections/{id}", "collections/1")
                .replace("fields/{field}", "fields/1")
                .replace("{field}", "year")
                .replace("{filter}", "maker")
                .replace("{id}", Long.toString(bike));
    }

    private void askAbout(long bike) {
        sql.update("update collection set enquiries = 1 where slug = 'bikes'");
        sql.update("update inbox set contact_page = 1");
        anonymous()
                .open(BIKES + "/" + bike + "/enquire")
                .fill("Name", "Ann")
                .fill("Email", "ann@example.org")
                .fill("Message", "Text")
                .press("Send");
    }

    @AfterEach
    void closeTheForms() {
        sql.update("update collection set enquiries = 0 where slug = 'bikes'");
        sql.update("update inbox set contact_page = 0");
    }

    /** Chosen in Settings, as the site learns of a change only there. */
    void inLanguage(Language language, Runnable work) {
        Browser admin = loggedIn(Role.ADMIN);
        choose(admin, language);
        try {
            work.run();
        } finally {
            choose(admin, Language.ENGLISH);
        }
    }

    private static void choose(Browser admin, Language language) {
        admin.open("/admin/settings");
        admin.choose(admin.texts("label[for=language]").get(0), language.label())
                .press(admin.attributes("#do-save", "value").get(0));
        assertThat(admin.notice()).isNotEmpty();
    }
}
