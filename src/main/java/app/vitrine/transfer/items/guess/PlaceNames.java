package app.vitrine.transfer.items.guess;

import app.vitrine.platform.text.TextKeys;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells a place on a map from a shelf or a person. */
final class PlaceNames {
    private static final Set<String> COUNTRIES = Stream.of("en", "de", "fr", "es", "it", "nl", "pt", "pl", "ru")
            .map(Locale::forLanguageTag)
            .flatMap(language ->
                    Stream.of(Locale.getISOCountries()).map(code -> new Locale("", code).getDisplayCountry(language)))
            .map(TextKeys::search)
            .collect(Collectors.toUnmodifiableSet());

    private PlaceNames() {}

    /** "Iran", or "Butte, Montana". */
    static boolean isTownOrCountry(String text) {
        return COUNTRIES.contains(TextKeys.search(text)) || text.matches("[^\\d,]+(, \\p{Lu}[^\\d,]+){1,4}");
    }
}
