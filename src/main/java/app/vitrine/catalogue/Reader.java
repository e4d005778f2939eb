package app.vitrine.catalogue;

import app.vitrine.account.Visibility;
import java.util.List;

/**
 * Whom a {@link CollectionDefinition} was made for, and so what can be read through it. These are all the rules of who
 * sees what in the catalogue.
 *
 * @param audience the narrowest that the reader belongs to
 * @param previews whether they can open a hidden item, as staff can on the public site
 */
public record Reader(Visibility audience, boolean previews) {
    static final Reader STAFF = new Reader(Visibility.STAFF, true);

    /** The condition that the item {@code i} is neither hidden nor in the trash. */
    public static final String PUBLISHED = "i.trashed = 0 and i.published = 1";

    /** The {@link Visibility#level} of the widest audience that can open the item {@code i}. */
    public static final String ITEM_LEVEL = "iif(" + PUBLISHED + ", (select " + Visibility.levelIn("visibility")
            + " from collection where id = i.collection_id), " + Visibility.STAFF.level() + ")";

    public boolean isStaff() {
        return audience == Visibility.STAFF;
    }

    /** Of a collection, a field or the description. */
    public boolean sees(Visibility part) {
        return audience.isWithin(part);
    }

    /** Never one who sees more. */
    Reader narrowedTo(Visibility other, boolean stillPreviews) {
        return new Reader(sees(other) ? other : audience, previews && stillPreviews);
    }

    /** The condition that they can open the item {@code i}. */
    String canOpen() {
        return isStaff() ? "true" : previews ? "i.trashed = 0" : PUBLISHED;
    }

    List<ItemPicture> readable(List<ItemPicture> pictures) {
        return isStaff()
                ? pictures
                : pictures.stream().filter(shown -> !shown.isPrivate()).toList();
    }

    /**
     * File names can be paths on the owner's disk, and a link would give away the private file that was copied from it.
     */
    PictureRefs readable(PictureRefs refs, List<ItemPicture> pictures) {
        return isStaff() || refs.equals(PictureRefs.NONE)
                ? refs
                : new PictureRefs(
                        refs.urls().stream()
                                .filter(url -> pictures.stream()
                                        .noneMatch(shown -> shown.isPrivate()
                                                && shown.source().equals(url)))
                                .toList(),
                        List.of());
    }
}
