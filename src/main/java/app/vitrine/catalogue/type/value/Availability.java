package app.vitrine.catalogue.type.value;

import app.vitrine.platform.text.Labelled;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Vocabulary;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Whether an item can still be bought. */
public enum Availability implements Labelled {
    AVAILABLE,
    RESERVED,
    SOLD,
    /** Not on offer, for a reason other than a sale. */
    UNAVAILABLE;

    @SuppressWarnings("ImmutableEnumChecker") // A vocabulary does not change once it is read.
    private final Vocabulary words = new Vocabulary("cell." + value());

    /** By any of its words in any language, such as "sold out". */
    public static Optional<Availability> named(String text) {
        return Stream.of(values()).filter(each -> each.words.is(text)).findFirst();
    }

    /** As it is stored, and as addresses, exports and the API spell it. */
    public String value() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String label() {
        return Message.of("availability." + name()).text();
    }
}
