package app.vitrine.catalogue;

import app.vitrine.media.PictureSummary;
import app.vitrine.platform.text.Text;

/**
 * A picture of an item.
 *
 * @param source the entry of the item's {@link PictureRefs} that it stands for, or empty
 */
public record ItemPicture(PictureSummary picture, String alt, String caption, String source) {
    public static final int MAX_ALT_LENGTH = 300;
    public static final int MAX_CAPTION_LENGTH = 500;

    public ItemPicture {
        alt = Text.line(alt);
        caption = Text.line(caption);
    }

    public boolean isPrivate() {
        return picture.isPrivate();
    }

    public ItemPicture withPrivate(boolean forStaff) {
        return new ItemPicture(picture.withPrivate(forStaff), alt, caption, source);
    }

    public static ItemPicture of(PictureSummary picture, String source) {
        return new ItemPicture(picture, "", "", source);
    }
}
