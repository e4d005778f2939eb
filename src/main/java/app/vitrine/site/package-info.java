/**
 * The site as a whole: its name, who may join and its time zone, which an admin changes on the Settings page. Also its
 * health.
 */
@NullMarked
package app.vitrine.site;

import org.jspecify.annotations.NullMarked;
