package app.vitrine.search;

import app.vitrine.platform.database.Slice;
import java.util.List;

/**
 * A page of what a search found.
 *
 * @param hasItems whether any page of it has an item
 * @param query what was searched for, which is not what was typed if that found nothing and could be corrected
 */
public record SearchResults(SearchQuery typed, SearchQuery query, Slice<SearchResult> slice, boolean hasItems) {
    public List<Long> idsOf(SearchKind kind) {
        return slice.rows().stream()
                .filter(result -> result.kind() == kind)
                .map(SearchResult::id)
                .toList();
    }
}
