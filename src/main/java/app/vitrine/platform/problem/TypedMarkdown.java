package app.vitrine.platform.problem;

import app.vitrine.platform.text.Markdown;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import java.util.Map;

/** Renders what was typed into a form's control, or says at that control why it cannot. */
public final class TypedMarkdown {
    private TypedMarkdown() {}

    public static Markdown render(String control, String typed) {
        return Markdown.render(Text.block(typed))
                .orElseThrow(() -> new InvalidException(Map.of(control, Message.of("form.markdown.tooLong"))));
    }
}
