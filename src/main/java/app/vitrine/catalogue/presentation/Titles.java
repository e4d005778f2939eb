package app.vitrine.catalogue.presentation;

import app.vitrine.platform.text.Labelled;
import app.vitrine.platform.text.Message;

/** How a collection's items are titled. The names are stored. */
public enum Titles implements Labelled {
    /** "Honda CB750". */
    MAKER_FIRST,
    /** "Dune, by Frank Herbert". */
    NAME_FIRST,
    /** Forms and menus leave the makers out. An item that has one anyway is titled as with {@link #NAME_FIRST}. */
    NO_MAKERS;

    public String of(String maker, String name) {
        if (maker.isEmpty()) {
            return name;
        }
        String rest = afterMaker(maker, name);
        return this == MAKER_FIRST || !rest.equals(name)
                ? maker + " " + rest
                : Message.of("catalogue.by", name, maker).text();
    }

    /** Many lists have "Nikon" as the maker and "Nikon F" as the name. */
    public static String afterMaker(String maker, String name) {
        return !maker.isEmpty() && name.regionMatches(true, 0, maker + " ", 0, maker.length() + 1)
                ? name.substring(maker.length() + 1)
                : name;
    }

    @Override
    public String label() {
        return Message.of("collection.titles." + name()).text();
    }
}
