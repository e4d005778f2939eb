package app.vitrine.site;

import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Markdown;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the site looks around its content.
 *
 * @param coverId the picture that opens the home page
 * @param menu a line for each link, with its label and address around a bar; empty for the automatic menu
 */
public record Appearance(
        Look look,
        @Nullable Long logoId,
        @Nullable Long coverId,
        String accent,
        Markdown footer,
        @Size(max = 2000, message = "form.tooLong") String menu,
        MapTiles tiles) {
    static final Appearance DEFAULT =
            new Appearance(Look.GALLERY, null, null, "#0f6b5c", Markdown.EMPTY, "", MapTiles.DEFAULT);

    private static final int MAX_FOOTER_LENGTH = 1000;
    private static final Pattern LINE =
            Pattern.compile("(?<label>.{1,60}?) ?\\| ?(?<address>(/(?![/\\\\])|https?://|mailto:)\\S*)");

    /** One link of the menu. An address that starts with a slash is a path of this site. */
    public record Link(String label, String address) {
        public boolean local() {
            return address.startsWith("/");
        }
    }

    public Appearance {
        accent = Text.line(accent).toLowerCase(Locale.ROOT);
        menu = Text.block(menu);
    }

    public List<Link> links() {
        return menuLines()
                .map(LINE::matcher)
                .filter(Matcher::matches)
                .map(line -> new Link(line.group("label"), line.group("address")))
                .toList();
    }

    /** The default is in the style sheet already. */
    public boolean hasOwnAccent() {
        return !accent.equals(DEFAULT.accent);
    }

    Problems check() {
        Problems problems = Problems.in(this)
                .addAll(tiles.check())
                .addIf(
                        footer.source().length() > MAX_FOOTER_LENGTH,
                        "footer",
                        Message.of("form.tooLong", MAX_FOOTER_LENGTH))
                .addIf(!Accent.isColour(accent), "accent", Message.of("site.accent.invalid"));
        List<String> wrong = menuLines()
                .filter(LINE.asMatchPredicate().negate())
                .map(line ->
                        Message.of("site.menu.line", Text.shorten(line, 60)).text())
                .toList();
        return problems.addIf(!wrong.isEmpty(), "menu", Message.of("site.menu.invalid", String.join(", ", wrong)));
    }

    private Stream<String> menuLines() {
        return menu.lines().map(Text::line).filter(line -> !line.isEmpty());
    }
}
