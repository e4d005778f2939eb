package app.vitrine.catalogue;

import app.vitrine.platform.text.Keys;
import app.vitrine.platform.web.Address;
import java.util.Arrays;
import java.util.List;

/** What narrows a list of items. An empty part narrows nothing. */
public record ItemFilter(String maker, String query) {
    public static final ItemFilter NONE = new ItemFilter("", "");

    private static final int MAX_WORDS = 12;

    static ItemFilter of(Address address) {
        return new ItemFilter(address.parameter("maker"), address.parameter("q"));
    }

    public boolean active() {
        return !equals(NONE);
    }

    public boolean selects(String makerName) {
        return Keys.identity(maker).equals(Keys.identity(makerName));
    }

    /** The words that must all be found. Those past the first dozen are ignored, which bounds the query's cost. */
    List<String> words() {
        return Arrays.stream(query.split(" "))
                .filter(word -> !word.isEmpty())
                .distinct()
                .limit(MAX_WORDS)
                .toList();
    }
}
