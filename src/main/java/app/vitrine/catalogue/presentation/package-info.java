/**
 * How an owner presents a collection or a maker: introductions, covers, the default view and the order within titles.
 */
@NullMarked
package app.vitrine.catalogue.presentation;

import org.jspecify.annotations.NullMarked;
