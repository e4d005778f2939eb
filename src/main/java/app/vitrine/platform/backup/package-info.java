/**
 * Making, checking and restoring backups, and checking a data folder. The launcher shares this package with the WAR, so
 * it works without a container.
 */
@NullMarked
package app.vitrine.platform.backup;

import org.jspecify.annotations.NullMarked;
