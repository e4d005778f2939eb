package app.vitrine.api;

import app.vitrine.transfer.files.FileReport;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of an import's files, or for a dry run would.
 *
 * @param warnings left out if there are none
 */
public record FilesJson(
        int attached,
        List<String> unmatched,
        List<String> missing,
        List<FileReport.Refusal> refused,
        @Nullable List<String> warnings) {

    static FilesJson of(FileReport report) {
        return new FilesJson(
                report.attached(),
                report.unmatched().stream().map(FileReport.Shown::label).toList(),
                report.missing(),
                report.refused(),
                report.overLimit().isEmpty() ? null : report.overLimit());
    }
}
