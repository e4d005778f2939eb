/**
 * Full-text search on SQLite's FTS5. Features hand their text to {@link app.vitrine.search.SearchIndex} in the
 * transaction that changes it. Text is folded and split here, the same way for index and query, and FTS5 sees only the
 * finished tokens.
 */
@NullMarked
package app.vitrine.search;

import org.jspecify.annotations.NullMarked;
