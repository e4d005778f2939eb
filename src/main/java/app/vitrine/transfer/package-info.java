/**
 * What imports have in common: long work that runs in the background behind a progress bar, and uploaded files that
 * wait between a preview and the import. The formats are in the packages below.
 */
@NullMarked
package app.vitrine.transfer;

import org.jspecify.annotations.NullMarked;
