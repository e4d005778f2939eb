package app.vitrine.transfer.items.survey;

import app.vitrine.platform.text.Vocabulary;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a heading can mean. Each has its list of words in the {@link Vocabulary} files, which say more about it. */
public enum Meaning {
    TITLE,
    MODEL,
    NAME,
    THING,
    GENUS,
    SPECIES,
    PERSON,
    PEOPLE,
    MORE_PEOPLE,
    BRAND,
    FIRST_NAME,
    LAST_NAME,
    ASPECT,
    DESCRIPTION,
    PICTURE,
    THUMBNAIL,
    CREDIT,
    NUMBER,
    IDENTIFIER,
    STOCK_NUMBER,
    INTERNAL_ID,
    PARENT,
    OPTION,
    OPTION_NAME,
    QUANTITY,
    YEAR,
    DATE,
    MONEY,
    VALUATION,
    DIMENSIONS,
    LATITUDE,
    LONGITUDE,
    COORDINATES,
    TERMS,
    CATEGORY,
    GEOGRAPHY,
    MINOR,
    PRIVATE,
    NOTES,
    PURCHASE,
    SELLER,
    OWN_LIST,
    PUBLIC,
    LOCATION,
    SYSTEM,
    COUNTER,
    PUBLISHED,
    HIDDEN,
    STATUS,
    SOLD,
    RESERVED,
    IN_STOCK,
    AVAILABLE,
    AVAILABILITY;

    @SuppressWarnings("ImmutableEnumChecker") // A vocabulary does not change once it is read.
    private final Vocabulary words = new Vocabulary("heading."
            + Pattern.compile("_(.)")
                    .matcher(name().toLowerCase(Locale.ROOT))
                    .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT)));

    /** Whether the heading has any meaning that is known. */
    static boolean anyOccursIn(String heading) {
        return Stream.of(values()).anyMatch(meaning -> meaning != ASPECT && meaning.occursIn(heading));
    }

    /** Whether the whole heading is one of the words. */
    public boolean is(String heading) {
        return rankOfWhole(heading).isPresent();
    }

    public boolean occursIn(String heading) {
        return words.occursIn(Headings.withoutUnit(Headings.withoutNamespace(heading)));
    }

    /** From 0 for the best of the words; empty if the whole heading is none of them. */
    public Optional<Integer> rankOfWhole(String heading) {
        return words.rankOfWhole(Headings.withoutUnit(Headings.withoutNamespace(heading)));
    }
}
