package app.vitrine.admin.setup;

import static app.vitrine.platform.text.JsonFactory.JSON;
import static java.util.Objects.requireNonNull;

import app.vitrine.blog.PostDraft;
import app.vitrine.catalogue.ItemDraft;
import app.vitrine.catalogue.ItemPicture;
import app.vitrine.catalogue.PictureRefs;
import app.vitrine.media.PictureSummary;
import app.vitrine.platform.text.Slugs;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The bikes and posts of {@code samples.json}, oldest first. */
record SampleContent(List<ItemDraft> bikes, List<PostDraft> posts) {
    /** {@code pictures} stores the illustration of a name. */
    static SampleContent read(Function<String, PictureSummary> pictures) {
        try (JsonReader reader =
                JSON.createReader(requireNonNull(SampleContent.class.getResourceAsStream("/samples.json")))) {
            JsonObject samples = reader.readObject();
            return new SampleContent(
                    samples.getJsonArray("bikes").getValuesAs((JsonObject bike) -> bike(bike, pictures)),
                    samples.getJsonArray("posts").getValuesAs(SampleContent::post));
        }
    }

    private static ItemDraft bike(JsonObject bike, Function<String, PictureSummary> pictures) {
        String title = bike.getString("maker") + " " + bike.getString("model");
        Map<String, List<String>> values =
                Map.of("year", List.of(bike.getString("year")), "engine", List.of(bike.getString("engine")));
        return new ItemDraft(
                List.of(bike.getString("maker")),
                bike.getString("model"),
                values,
                PictureRefs.NONE,
                bike.getString("description"),
                List.of(ItemPicture.of(pictures.apply(Slugs.unique(title, "", taken -> false) + ".png"), "")),
                true);
    }

    private static PostDraft post(JsonObject post) {
        List<String> blocks = post.getJsonArray("body").getValuesAs(JsonString::getString);
        return PostDraft.of(post.getString("title"), String.join("\n\n", blocks));
    }
}
