package app.vitrine.admin;

import static java.util.Objects.requireNonNull;

import app.vitrine.blog.PostDraft;
import app.vitrine.catalogue.ItemDraft;
import app.vitrine.catalogue.PictureRefs;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import java.util.List;
import java.util.Map;

/** The bikes and posts of {@code samples.json}, oldest first. */
record SampleContent(List<ItemDraft> bikes, List<PostDraft> posts) {
    static SampleContent read() {
        try (JsonReader reader =
                Json.createReader(requireNonNull(SampleContent.class.getResourceAsStream("/samples.json")))) {
            JsonObject samples = reader.readObject();
            return new SampleContent(
                    samples.getJsonArray("bikes").getValuesAs(SampleContent::bike),
                    samples.getJsonArray("posts").getValuesAs(SampleContent::post));
        }
    }

    private static ItemDraft bike(JsonObject bike) {
        Map<String, List<String>> values =
                Map.of("year", List.of(bike.getString("year")), "engine", List.of(bike.getString("engine")));
        return new ItemDraft(
                List.of(bike.getString("maker")),
                bike.getString("model"),
                values,
                PictureRefs.NONE,
                bike.getString("description"),
                List.of(),
                true);
    }

    private static PostDraft post(JsonObject post) {
        List<String> blocks = post.getJsonArray("body").getValuesAs(JsonString::getString);
        return PostDraft.of(post.getString("title"), String.join("\n\n", blocks));
    }
}
