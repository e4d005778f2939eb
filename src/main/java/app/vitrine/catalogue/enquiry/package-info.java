/**
 * Questions from visitors, about an item or through the contact page: stored first, and mailed where that is possible.
 */
@NullMarked
package app.vitrine.catalogue.enquiry;

import org.jspecify.annotations.NullMarked;
