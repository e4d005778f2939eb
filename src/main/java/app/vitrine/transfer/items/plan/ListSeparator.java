package app.vitrine.transfer.items.plan;

import app.vitrine.catalogue.type.value.ValueLists;
import app.vitrine.platform.text.Labelled;
import app.vitrine.platform.text.Message;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What stands between several makers or terms in a cell, besides semicolons, bars and line breaks. The names are
 * stored.
 */
public enum ListSeparator implements Labelled {
    USUAL(";"),
    COMMA("(?<!\\\\)[,，、](?! ?(?:Jr|Sr|Inc|Ltd|LLC)\\b)| > "),
    SLASH("[/／]"),
    DASH(" [-–] "),
    AMPERSAND(" (?:&|and) "),
    /** The cell is one value. */
    NONE(";");

    private final Pattern pattern;

    ListSeparator(String pattern) {
        this.pattern = Pattern.compile(pattern);
    }

    /** {@code stored} are the item's own values, which stay whole. */
    public List<String> split(String text, List<String> stored) {
        if (this == NONE) {
            return ValueLists.tidy(List.of(text));
        }
        return ValueLists.split(
                this == USUAL ? text : pattern.matcher(text).replaceAll(";").replace("\\,", ","), stored);
    }

    public boolean occursIn(String text) {
        return pattern.matcher(text).find();
    }

    @Override
    public String label() {
        return Message.of("import.list." + name()).text();
    }
}
