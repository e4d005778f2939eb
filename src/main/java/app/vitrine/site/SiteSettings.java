package app.vitrine.site;

import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Language;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

    private static final Pattern PLACE = Pattern.compile("UTC|(?!Etc|SystemV|US|Brazil|Canada|Chile|Mexico)\\w+/.+");
    private static final Pattern WRAPPABLE =
            Pattern.compile("(?<=-)|[\\s\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}]");
    private static final int WORD_STEP = 4;
    private static final int MAX_WORD = 28;

    public SiteSettings {
        name = Text.line(name);
        introduction = Text.block(introduction);
    }

    /** A new site's settings, in the server's time zone. */
    public static SiteSettings initial(String name, Signup signup) {
        return new SiteSettings(
                name, "", signup, ZoneId.systemDefault().getId(), Language.ENGLISH, true, Appearance.DEFAULT);
    }

    public SiteSettings in(Language otherLanguage, String otherZone) {
        return new SiteSettings(name, introduction, signup, otherZone, otherLanguage, commentsOpen, appearance);
    }

    /** The time zones that are named after places, and one more. */
    public static Set<String> timeZones(String current) {
        return Stream.concat(ZoneId.getAvailableZoneIds().stream().filter(PLACE.asMatchPredicate()), Stream.of(current))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The most characters of the name that cannot be wrapped, rounded up to a size that {@code layout.css} knows. */
    public int longestWord() {
        int longest =
                WRAPPABLE.splitAsStream(name).mapToInt(String::length).max().orElse(0);
        return Math.min(MAX_WORD, (longest + WORD_STEP - 1) / WORD_STEP * WORD_STEP);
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
