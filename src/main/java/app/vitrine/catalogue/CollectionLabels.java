package app.vitrine.catalogue;

import app.vitrine.platform.text.Language;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.text.TextKeys;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.apache.commons.lang3.StringUtils;

/** What a collection calls things: for example Bikes, Bike, Makers, Maker and Model. */
public record CollectionLabels(
        @NotBlank(message = "collection.word.missing") @Size(max = 40, message = "form.tooLong")
        String items,

        @Size(max = 42, message = "form.tooLong") String item,
        @Size(max = 42, message = "form.tooLong") String makers,

        @NotBlank(message = "collection.word.missing") @Size(max = 40, message = "form.tooLong")
        String maker,

        @NotBlank(message = "collection.word.missing") @Size(max = 40, message = "form.tooLong")
        String name) {

    /** An empty {@code item} or {@code makers} is guessed by the regular rules of the site's language. */
    public CollectionLabels {
        items = Text.line(items);
        maker = Text.line(maker);
        name = Text.line(name);
        item = Text.line(item).isEmpty() ? singular(items) : Text.line(item);
        makers = Text.line(makers).isEmpty() ? plural(maker) : Text.line(makers);
    }

    /** What a new collection starts from. */
    public static CollectionLabels blank() {
        return new CollectionLabels(
                "",
                "",
                "",
                Message.of("collection.maker.default").text(),
                Message.of("collection.name.default").text());
    }

    /** "1 bike", "12 bikes". */
    public String count(long number) {
        return Message.of("catalogue.count", number, Text.inSentence(number == 1 ? one() : several()))
                .text();
    }

    /** The word for several items. It is the collection's name only if that is a plural, unlike "Wine". */
    public String several() {
        // German has no rule for the singular, so there a name that was given alone may well be a plural.
        if (Language.current() == Language.GERMAN && item.equals(items) && items.matches(".*(e[nr]?|[lr]n|s)")) {
            return items;
        }
        if (one().equals(Message.of("catalogue.item").text())) {
            return Message.of("catalogue.items").text();
        }
        String stem = StringUtils.left(StringUtils.substringAfterLast(" " + TextKeys.words(item), " "), 3);
        return Language.current() == Language.GERMAN || TextKeys.words(items).contains(stem) ? items : plural(item);
    }

    private String one() {
        return item.equals(items) ? Message.of("catalogue.item").text() : item;
    }

    private static String singular(String word) {
        if (Language.current() == Language.GERMAN || word.matches("(?i).*(series|species)")) {
            return word;
        }
        if (Language.current() != Language.ENGLISH) {
            return word.replaceFirst(Language.current() == Language.SPANISH ? "(?<=[aeiou][lrndj])es$|s$" : "s$", "");
        }
        return word.replaceFirst("(?<=..[^aeiou])ies$", "y").replaceFirst("(?<=ch|sh|ss|x)es$|(?<=[^s])s$", "");
    }

    private static String plural(String word) {
        return switch (Language.current()) {
            case ENGLISH ->
                word.matches(".*(s|x|ch|sh)") ? word + "es" : word.replaceFirst("(?<=[^aeiou])y$", "ie") + "s";
            case GERMAN -> word;
            case FRENCH -> word.matches(".*[sxz]") ? word : word + "s";
            case SPANISH -> word + (word.matches(".*[aeiouáéó]") ? "s" : "es");
        };
    }
}
