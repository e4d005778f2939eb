package app.vitrine.transfer.files.match;

import app.vitrine.platform.text.Message;
import java.util.List;
import java.util.Map;

/** One way in which files can name their items. */
interface MatchRule {
    /** By the file's index. A file has several only if several items name the very same file. */
    Map<Integer, List<FileMatch>> matches();

    /** Whether a match is unlikely to be chance, even if no other rule confirms this one. */
    boolean isTrusted();

    Message describe(int files);
}
