/**
 * The ways back: the undo of imports and bulk edits, and an item's history. Both read the log that the writer keeps.
 */
@NullMarked
package app.vitrine.catalogue.history;

import org.jspecify.annotations.NullMarked;
