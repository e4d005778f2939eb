package app.vitrine.blog;

import app.vitrine.platform.text.Text;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;

/** A post as it was typed. The body is Markdown. */
public record PostDraft(
        @NotBlank(message = "post.title.missing") @Size(max = 200, message = "form.tooLong")
        String title,

        @Size(max = 200_000, message = "form.tooLong") String body) {

    public PostDraft {
        title = Text.line(title);
        body = Text.block(body);
    }
}
