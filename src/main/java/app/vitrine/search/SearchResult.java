package app.vitrine.search;

import java.util.List;

/** One thing that was found. */
public record SearchResult(SearchKind kind, long id, String path, List<Fragment> title, List<Fragment> snippet) {}
