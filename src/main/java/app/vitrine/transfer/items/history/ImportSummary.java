package app.vitrine.transfer.items.history;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.transfer.items.ImportCounts;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An import that was made.
 *
 * @param collection null if that has been deleted since
 */
public record ImportSummary(
        long id,
        @Nullable CollectionDefinition collection,
        Instant importedAt,
        String username,
        String filename,
        ImportCounts counts,
        List<String> warnings,
        boolean undone,
        int attached,
        int gone) {
    public static String path(long id) {
        return "/admin/imports/" + id;
    }

    public String path() {
        return path(id);
    }

    public boolean undoable() {
        return !undone && collection != null && counts.created() + counts.updated() + attached + gone > 0;
    }
}
