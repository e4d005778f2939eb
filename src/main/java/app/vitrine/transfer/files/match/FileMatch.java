package app.vitrine.transfer.files.match;

/**
 * An item for a file.
 *
 * @param source the item's file name or address that named the file, or empty
 * @param position that of the source among the item's, with files that it does not name after all
 */
public record FileMatch(long item, String source, int position) {
    static FileMatch of(long item) {
        return new FileMatch(item, "", Integer.MAX_VALUE);
    }
}
