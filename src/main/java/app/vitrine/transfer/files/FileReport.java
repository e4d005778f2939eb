package app.vitrine.transfer.files;

import static java.util.Objects.requireNonNullElse;

import java.util.List;

/**
 * What an import did with its files, or would do. It is stored as JSON, so the names must not change.
 *
 * @param attached how many pictures items get
 * @param known how many files the collection has already
 * @param rules how the files were matched, in words
 * @param shown the first items that get pictures
 * @param unmatched the files that go to the tray
 * @param overLimit for each item that has no room for all its files, a sentence that says so
 * @param missing the first names of files that items still wait for
 * @param bare the titles of the first items that still have no picture
 */
public record FileReport(
        int attached,
        int known,
        List<String> rules,
        List<Shown> shown,
        List<Shown> unmatched,
        List<Refusal> refused,
        List<String> overLimit,
        int missingCount,
        List<String> missing,
        int bareCount,
        List<String> bare) {
    public static final FileReport NONE =
            new FileReport(0, 0, List.of(), List.of(), List.of(), List.of(), List.of(), 0, List.of(), 0, List.of());

    static final int MAX_SHOWN = 100;
    static final int MAX_MISSING = 10_000;

    /** An item's title or a file's path, with the paths of thumbnails. */
    public record Shown(String label, List<String> thumbnails) {}

    /** A file that could not be taken. */
    public record Refusal(String name, String message) {}

    public FileReport {
        // Older reports lack it.
        overLimit = requireNonNullElse(overLimit, List.of());
    }

    /** Whether any file came. */
    public boolean hasFiles() {
        return attached + known + unmatched.size() + refused.size() > 0;
    }

    public boolean changesAnything() {
        return attached + unmatched.size() > 0;
    }

    public boolean shownInPart() {
        return shown.stream().mapToInt(item -> item.thumbnails().size()).sum() < attached;
    }

    public List<Shown> firstUnmatched() {
        return unmatched.stream().limit(MAX_SHOWN).toList();
    }

    public List<String> firstMissing() {
        return missing.stream().limit(MAX_SHOWN).toList();
    }
}
