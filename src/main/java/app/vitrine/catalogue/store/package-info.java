/**
 * The one way to change an item. {@link app.vitrine.catalogue.store.ItemWriter} checks a change, and has its rows, its
 * log entry and its search document written together.
 */
@NullMarked
package app.vitrine.catalogue.store;

import org.jspecify.annotations.NullMarked;
