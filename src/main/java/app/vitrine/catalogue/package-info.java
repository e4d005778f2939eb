/**
 * Collections of items. A collection has its own words (Bikes, Maker, Model) and its own typed fields, so nothing here
 * knows what a bike is: {@code bikes} is data that the first migration adds.
 */
@NullMarked
package app.vitrine.catalogue;

import org.jspecify.annotations.NullMarked;
