package app.vitrine.site;

import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Markdown;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import jakarta.validation.constraints.Size;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The server that maps get their tiles from.
 *
 * @param address with {@code {z}}, {@code {x}} and {@code {y}}; empty for OpenStreetMap's
 * @param credit what that server asks maps to say, in Markdown
 */
public record MapTiles(
        @Size(max = 500, message = "form.tooLong") String address,
        @Size(max = 500, message = "form.tooLong") String credit) {
    static final MapTiles DEFAULT = new MapTiles("", "");
    public static final String OPEN_STREET_MAP = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([zxysr]|-y)}");

    public MapTiles {
        address = Text.line(address);
        credit = Text.line(credit);
    }

    public String url() {
        return address.isEmpty() ? OPEN_STREET_MAP : address;
    }

    /** OpenStreetMap's tiles always carry its credit. */
    public String creditHtml() {
        String source = url().equals(OPEN_STREET_MAP) ? Message.of("map.credit").text() : credit;
        return Markdown.render(source).orElse(Markdown.EMPTY).html();
    }

    Problems check() {
        boolean usable = PLACEHOLDER.matcher(url()).replaceAll("0").matches("https?://[^\\s{}]+")
                && Stream.of("{z}", "{x}", "y}").allMatch(url()::contains);
        return Problems.in(this).addIf(!usable, "address", Message.of("site.tiles.invalid", OPEN_STREET_MAP));
    }
}
