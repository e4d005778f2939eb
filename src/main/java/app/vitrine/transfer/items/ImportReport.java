package app.vitrine.transfer.items;

import app.vitrine.transfer.files.FilePlan;
import app.vitrine.transfer.files.FileReport;
import java.util.List;

/**
 * What an import did, or would do.
 *
 * @param rejected the first {@link #MAX_LISTED}
 * @param conflicts how many of the rejected rows would have overwritten a change made since the export
 * @param digest of which rows create items and which items are updated, to compare an import with its preview
 */
public record ImportReport(
        ImportCounts counts,
        List<Rejection> rejected,
        int conflicts,
        long digest,
        List<String> warnings,
        GoneItems gone,
        FileReport files) {
    static final int MAX_LISTED = 10_000;

    ImportReport with(FilePlan.Outcome outcome) {
        return new ImportReport(
                counts, rejected, conflicts, 31 * digest + outcome.digest(), warnings, gone, outcome.report());
    }
}
