package app.vitrine.platform.text;

import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.stream.Stream;

/** The languages of the interface. A site has one, for all its visitors, its mail and its API. The names are stored. */
public enum Language implements Labelled {
    ENGLISH("en", "English"),
    GERMAN("de", "Deutsch"),
    FRENCH("fr", "Français"),
    SPANISH("es", "Español");

    /** Static, because records and background threads need messages too, and nothing can be injected there. */
    private static volatile Language current = ENGLISH;

    private final Locale locale;
    private final String ownName;

    Language(String tag, String ownName) {
        this.locale = Locale.forLanguageTag(tag);
        this.ownName = ownName;
    }

    public static Language current() {
        return current;
    }

    public static void use(Language language) {
        current = language;
    }

    /** The first of a browser's languages that there is, or else English. */
    public static Language preferredOf(List<Locale> accepted) {
        return accepted.stream()
                .flatMap(wanted -> Stream.of(values())
                        .filter(each -> each.locale.getLanguage().equals(wanted.getLanguage())))
                .findFirst()
                .orElse(ENGLISH);
    }

    public Locale locale() {
        return locale;
    }

    public boolean hasDecimalComma() {
        return DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',';
    }

    /** The language's own name for itself, so that someone who chose wrongly can find the way back. */
    @Override
    public String label() {
        return ownName;
    }

    ResourceBundle messages() {
        return ResourceBundle.getBundle("messages", locale, Language.class.getClassLoader());
    }
}
