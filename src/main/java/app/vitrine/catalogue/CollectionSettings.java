package app.vitrine.catalogue;

import app.vitrine.account.Visibility;

/** Who sees a collection, and what part makers play in it. */
public record CollectionSettings(Visibility visibility, Titles titles, boolean makerRequired) {
    public static final CollectionSettings DEFAULT =
            new CollectionSettings(Visibility.PUBLIC, Titles.MAKER_FIRST, false);

    public CollectionSettings {
        makerRequired = makerRequired && titles != Titles.NO_MAKERS;
    }

    public CollectionSettings withVisibility(Visibility other) {
        return new CollectionSettings(other, titles, makerRequired);
    }
}
