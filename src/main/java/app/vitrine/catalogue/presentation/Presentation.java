package app.vitrine.catalogue.presentation;

import app.vitrine.platform.text.Labelled;
import app.vitrine.platform.text.Message;
import java.util.Locale;

/** How a collection's public page opens: with which introduction and cover, and in which view. */
public record Presentation(About about, View view) {
    public static final Presentation DEFAULT = new Presentation(About.NONE, View.AUTOMATIC);

    /** A way to show a list. The names are stored. */
    public enum View implements Labelled {
        /** Cards where there are pictures, and else a list. */
        AUTOMATIC,
        CARDS,
        LIST,
        TABLE,
        /** Never the default, as it loads tiles from another host. */
        MAP;

        public String parameter() {
            return name().toLowerCase(Locale.ROOT);
        }

        @Override
        public String label() {
            return Message.of("view." + name()).text();
        }
    }
}
