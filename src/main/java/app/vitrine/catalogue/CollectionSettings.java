package app.vitrine.catalogue;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.presentation.Titles;

/**
 * Who sees a collection, what part makers play in it, and how it deals with visitors.
 *
 * @param descriptionVisibility who sees its items' descriptions
 * @param enquiries whether visitors can ask about its items
 */
public record CollectionSettings(
        Visibility visibility,
        Visibility descriptionVisibility,
        Titles titles,
        boolean makerRequired,
        boolean enquiries,
        SoldItems sold) {
    public static final CollectionSettings DEFAULT = new CollectionSettings(
            Visibility.PUBLIC, Visibility.PUBLIC, Titles.MAKER_FIRST, false, false, new SoldItems(true, true));

    /** Whether visitors still find sold items in lists and searches, and still see their prices. */
    public record SoldItems(boolean listed, boolean priced) {}

    public CollectionSettings {
        makerRequired = makerRequired && titles != Titles.NO_MAKERS;
    }

    public CollectionSettings withVisibility(Visibility other) {
        return with(other, titles, makerRequired);
    }

    public CollectionSettings with(Visibility otherVisibility, Titles otherTitles, boolean requireMaker) {
        return new CollectionSettings(
                otherVisibility, descriptionVisibility, otherTitles, requireMaker, enquiries, sold);
    }
}
