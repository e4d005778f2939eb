package app.vitrine.transfer.items;

import java.util.List;

/**
 * What an import did, or would do.
 *
 * @param rejected the first {@link #MAX_LISTED}
 */
public record ImportReport(Counts counts, List<Rejection> rejected, List<String> warnings) {
    static final int MAX_LISTED = 10_000;
}
