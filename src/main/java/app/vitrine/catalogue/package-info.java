/**
 * Collections of items. A collection has its own words (Bikes, Maker, Model) and its own typed fields, so nothing here
 * knows what a bike is: {@code bikes} is data that a migration adds. All that shows items starts from
 * {@link app.vitrine.catalogue.Catalogue}, which has each collection as the request's reader may see it.
 */
@NullMarked
package app.vitrine.catalogue;

import org.jspecify.annotations.NullMarked;
