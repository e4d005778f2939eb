/** The first look at a sheet: where its header is, which rows belong together, and what its columns hold. */
@NullMarked
package app.vitrine.transfer.items.survey;

import org.jspecify.annotations.NullMarked;
