package app.vitrine.site;

import app.vitrine.platform.text.Labelled;
import app.vitrine.platform.text.Message;

/** A set of design tokens in {@code looks.css}. The names are stored. */
public enum Look implements Labelled {
    GALLERY,
    ARCHIVE,
    SHOP,
    CLUB;

    @Override
    public String label() {
        return Message.of("site.look." + name()).text();
    }
}
