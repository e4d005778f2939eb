/**
 * Collections of items. A collection has its own words (Bikes, Maker, Model) and its own typed fields, so nothing here
 * knows what a bike is: {@code bikes} is data that a migration adds. Private fields are dropped from a collection's
 * definition before anything public is read, so no later step can show them.
 */
@NullMarked
package app.vitrine.catalogue;

import org.jspecify.annotations.NullMarked;
