/** A collection's public page, in its four views: cards, a list, a table and a map. */
@NullMarked
package app.vitrine.catalogue.view;

import org.jspecify.annotations.NullMarked;
