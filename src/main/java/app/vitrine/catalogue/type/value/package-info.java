/** The values that field types read and show, where text or a number will not do. */
@NullMarked
package app.vitrine.catalogue.type.value;

import org.jspecify.annotations.NullMarked;
