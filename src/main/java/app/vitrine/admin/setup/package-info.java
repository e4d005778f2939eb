/** The first start: the set-up page, the samples, moving in from a backup, and the first steps. */
@NullMarked
package app.vitrine.admin.setup;

import org.jspecify.annotations.NullMarked;
