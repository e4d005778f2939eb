/** The running site's side of backups: their schedule, their page and their download. */
@NullMarked
package app.vitrine.admin.backup;

import org.jspecify.annotations.NullMarked;
