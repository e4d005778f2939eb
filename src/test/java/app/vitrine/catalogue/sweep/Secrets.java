package app.vitrine.catalogue.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Visibility;
import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.Documents;
import app.vitrine.support.Pictures;
import app.vitrine.support.SiteDatabase;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.lang3.RandomStringUtils;

/** A catalogue with a marker in everything that is not public, and all that its addresses could be filled with. */
final class Secrets {
    /** All markers start with it, so one search would find them all. */
    final String prefix = "q" + RandomStringUtils.insecure().next(7, "bcdfghjklmnpvwxz");

    /** Who may read each marker. */
    final Map<String, Visibility> markers = new LinkedHashMap<>();

    /** Who may fetch each file, by the last part of its address. */
    final Map<String, Visibility> files = new LinkedHashMap<>();

    /** Markers that a list could be filtered by, with the filter's parameter. */
    final Map<String, String> filters = new LinkedHashMap<>();

    final List<String> collections = new ArrayList<>();
    final List<String> fields = new ArrayList<>(List.of("maker"));
    final List<String> ids = new ArrayList<>();
    final String post;

    private final ApiClient api;
    private final SiteDatabase sql;
    private final Path folder;
    private final StringBuilder cards = new StringBuilder();

    Secrets(Browser admin, SiteDatabase sql, Path folder) throws IOException {
        api = ApiClient.of(admin);
        this.sql = sql;
        this.folder = folder;
        plantInAPublicCollection(admin);
        plantDescription(Visibility.MEMBERS);
        plantDescription(Visibility.STAFF);
        plantClosedCollection(Visibility.MEMBERS);
        plantClosedCollection(Visibility.STAFF);
        JsonObject posted = send(
                "POST",
                "/posts",
                "{'title': 'Cards " + prefix.substring(1) + "', 'status': 'published', 'body': '" + cards + "'}");
        post = posted.getString("slug");
        ids.add(posted.get("id").toString());
    }

    private void plantInAPublicCollection(Browser admin) throws IOException {
        String slug = collection("'selling': true, 'enquiries': true, 'soldPriced': false");
        String values = field(slug, "terms", Visibility.MEMBERS) + ", " + field(slug, "text", Visibility.STAFF);
        send(
                "POST",
                "/collections/" + slug + "/fields",
                "{'label': 'Price', 'type': 'money', 'unit': 'EUR', 'options': ['on_cards', 'filter']}");
        String price = RandomStringUtils.insecure().next(9, "123456789");
        markers.put(price, Visibility.STAFF);
        fields.add("price");
        byte[] invoice =
                Files.readAllBytes(Documents.pdf(folder.resolve("invoice.pdf"), marker("filetext", Visibility.STAFF)));
        long open = item(
                slug,
                "'name': 'Open', 'maker': 'Known', 'availability': 'sold', 'values': {'price': " + price + ", " + values
                        + "},"
                        + " 'description': 'Fine. <!-- " + marker("comment", Visibility.STAFF) + " -->',"
                        + " 'pictures': [{'private': true, 'caption': '" + marker("caption", Visibility.STAFF)
                        + "', 'id': " + file(marker("filename", Visibility.STAFF) + ".pdf", invoice, Visibility.STAFF)
                        + "}]");
        item(slug, "'name': 'Related', 'maker': 'Known'");
        sql.update("update item set file_names = ? where id = ?", marker("awaited", Visibility.STAFF) + ".jpg", open);

        String maker = marker("maker", Visibility.STAFF);
        filters.put(maker, "maker");
        long hidden = item(
                slug,
                "'published': false, 'name': '" + marker("hidden", Visibility.STAFF) + "', 'makers': ['Known', '"
                        + maker + "'], " + picture(Visibility.STAFF));
        sql.update("insert into featured_item (item_id) values (?)", hidden);
        ids.add(sql.text("select id from maker where name = ?", maker));
        admin.open("/admin/catalogue/" + slug + "/makers/" + ids.get(ids.size() - 1))
                .fill("A few lines", marker("about", Visibility.STAFF))
                .press("Save");
        long trashed = item(
                slug,
                "'name': '" + marker("trashed", Visibility.STAFF) + "', 'maker': 'Known', "
                        + picture(Visibility.STAFF));
        api.send("DELETE", "/collections/" + slug + "/items/" + trashed, "");

        long renamed = item(slug, "'name': '" + marker("earlier", Visibility.STAFF) + "'");
        send("PATCH", "/collections/" + slug + "/items/" + renamed, "{'version': 1, 'name': 'Later'}");
        api.upload(
                "/collections/" + slug + "/files?filename=" + marker("tray", Visibility.STAFF) + ".png",
                Pictures.unique(40));
        files.put(sql.text("select hash || '-40.' || extension from picture order by id desc"), Visibility.STAFF);
    }

    private void plantDescription(Visibility audience) {
        item(
                collection("'descriptionVisibility': '" + name(audience) + "'"),
                "'name': 'Described', 'description': '" + marker("description", audience) + "'");
    }

    private void plantClosedCollection(Visibility audience) {
        String slug = collection("'visibility': '" + name(audience) + "'");
        // The address keeps the first name, so asking for it gives no marker away.
        send("PATCH", "/collections/" + slug, "{'name': '" + marker("collection", audience) + "'}");
        long id = item(slug, "'name': '" + marker("closed", audience) + "', " + picture(audience));
        sql.update("insert into featured_item (item_id) values (?)", id);
    }

    /** Leaves nothing behind that other tests would meet. */
    void remove(Browser admin) {
        for (String slug : collections) {
            String table = "/admin/catalogue/" + slug;
            admin.open(table)
                    .choose("Action", "Move to the trash")
                    .tick("Select all", true)
                    .press("Apply to selected");
            admin.open(table + "/purge").press("Delete");
            admin.open("/admin/collections/" + sql.number("select id from collection where slug = ?", slug) + "/delete")
                    .press("Delete");
        }
    }

    private String marker(String what, Visibility audience) {
        String marker = prefix + what + name(audience);
        markers.put(marker, audience);
        return marker;
    }

    private String collection(String settings) {
        String slug = send(
                        "POST",
                        "/collections",
                        "{'name': 'Swept " + prefix.substring(1) + collections.size() + "', " + settings + "}")
                .getString("slug");
        collections.add(slug);
        ids.add(sql.text("select id from collection where slug = ?", slug));
        return slug;
    }

    /** Gives the member of an item's {@code values} that fills it. */
    private String field(String collection, String type, Visibility audience) {
        String option = audience == Visibility.STAFF ? "private" : "members";
        String slug = send(
                        "POST",
                        "/collections/" + collection + "/fields",
                        "{'label': 'For " + option + "', 'type': '" + type + "', 'options': ['on_cards', 'filter', '"
                                + option + "']}")
                .getString("slug");
        sql.update("update field set label = ? where id = (select max(id) from field)", marker("label", audience));
        fields.add(slug);
        String value = marker("value", audience);
        filters.put(value, slug);
        return "'" + slug + "': '" + value + "'";
    }

    private long item(String collection, String members) {
        long id = send("POST", "/collections/" + collection + "/items", "{" + members + "}")
                .getInt("id");
        ids.add(Long.toString(id));
        cards.append("/catalogue/").append(collection).append('/').append(id).append("\\n\\n");
        return id;
    }

    private String picture(Visibility audience) {
        return "'pictures': [{'id': " + file("photo.png", Pictures.unique(40), audience) + "}]";
    }

    private long file(String name, byte[] content, Visibility audience) {
        JsonObject stored = api.upload("/pictures?filename=" + name, content).json();
        files.put(stored.getString("url").replaceAll(".*/", ""), audience);
        if (name.endsWith(".pdf")) {
            files.put(sql.text("select original from picture where id = ?", stored.getInt("id")), audience);
            ids.add(stored.get("id").toString());
        }
        return stored.getInt("id");
    }

    private JsonObject send(String method, String path, String body) {
        ApiClient.Answer answer = api.send(method, path, body);
        assertThat(answer.status()).as(answer.body()).isBetween(200, 201);
        return answer.json();
    }

    private static String name(Visibility audience) {
        return audience.name().toLowerCase(Locale.ROOT);
    }
}
