/**
 * What each change replaced in an item. The undo of imports and bulk edits and an item's history all read this one log.
 */
@NullMarked
package app.vitrine.catalogue.history;

import org.jspecify.annotations.NullMarked;
