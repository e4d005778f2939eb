package app.vitrine.catalogue.presentation;

import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.problem.TypedMarkdown;
import app.vitrine.platform.text.Markdown;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import org.jspecify.annotations.Nullable;

/** A few lines in Markdown and a picture, shown above the items of a collection or a maker. */
public record About(String text, String html, @Nullable Long pictureId) {
    public static final About NONE = new About("", "", null);

    private static final int MAX_LENGTH = 5000;
    private static final int EXCERPT_LENGTH = 160;

    public static About of(String typed, @Nullable Long pictureId) {
        new Problems()
                .addIf(Text.block(typed).length() > MAX_LENGTH, "about", Message.of("form.tooLong", MAX_LENGTH))
                .throwIfAny();
        Markdown text = TypedMarkdown.render("about", typed);
        return new About(text.source(), text.html(), pictureId);
    }

    public String excerpt() {
        return Text.shorten(Markdown.plainText(html), EXCERPT_LENGTH);
    }
}
