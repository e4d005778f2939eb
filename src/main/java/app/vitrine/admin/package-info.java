/**
 * Running the site, where that takes several features at once: set-up, sample content, the dashboard and removing a
 * user.
 */
@NullMarked
package app.vitrine.admin;

import org.jspecify.annotations.NullMarked;
