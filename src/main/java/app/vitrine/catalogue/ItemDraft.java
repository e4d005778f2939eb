package app.vitrine.catalogue;

import app.vitrine.platform.text.Text;
import jakarta.validation.constraints.Size;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * An item as it was typed. Whatever was left out is empty.
 *
 * @param values by the slugs of the collection's fields
 */
public record ItemDraft(
        @Size(max = Maker.MAX_NAME_LENGTH, message = "form.tooLong")
        String maker,

        @Size(max = 200, message = "form.tooLong") String name,
        Map<String, String> values,
        @Size(max = 2000, message = "form.tooLong") String imageUrl,
        @Size(max = 20_000, message = "form.tooLong") String description) {

    // Looser than URI, which refuses much that browsers load and people paste: spaces, "|", "münchen.de".
    private static final Pattern WEB_ADDRESS =
            Pattern.compile("(?i)https?://[\\p{L}\\p{N}\\[][^\\s/?#\\\\<>\"]*([/?#].*)?");

    public ItemDraft {
        maker = Text.line(maker);
        name = Text.line(name);
        values = Map.copyOf(values);
        imageUrl = Text.line(imageUrl);
        description = Text.block(description);
    }

    public String title() {
        return ItemSummary.title(maker, name);
    }

    boolean hasUsableImageUrl() {
        return imageUrl.isEmpty() || WEB_ADDRESS.matcher(imageUrl).matches();
    }
}
