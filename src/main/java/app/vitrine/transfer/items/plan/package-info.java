/** What an import does with each column of a sheet, and what is remembered of that for the next. */
@NullMarked
package app.vitrine.transfer.items.plan;

import org.jspecify.annotations.NullMarked;
