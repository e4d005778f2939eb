package app.vitrine.site;

import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Language;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.DateTimeException;
import java.time.ZoneId;

/** What an admin sets for the whole site. */
public record SiteSettings(
        @NotBlank(message = "site.name.missing") @Size(max = 80, message = "form.tooLong")
        String name,

        @Size(max = 1000, message = "form.tooLong") String introduction,
        Signup signup,
        String timeZone,
        Language language,
        boolean commentsOpen,
        Appearance appearance) {
    public static final String DEFAULT_NAME = "Vitrine";

    public SiteSettings {
        name = Text.line(name);
        introduction = Text.block(introduction);
    }

    /** A new site's settings, in the server's time zone. */
    public static SiteSettings initial(String name, Signup signup) {
        return new SiteSettings(
                name, "", signup, ZoneId.systemDefault().getId(), Language.ENGLISH, true, Appearance.DEFAULT);
    }

    public ZoneId zone() {
        return ZoneId.of(timeZone);
    }

    public Problems check() {
        Problems problems = Problems.in(this).addAll(appearance.check());
        try {
            zone();
        } catch (DateTimeException e) {
            problems.add("timeZone", Message.of("form.choose"));
        }
        return problems;
    }
}
