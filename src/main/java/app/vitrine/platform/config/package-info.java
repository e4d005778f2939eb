/**
 * The operator's settings and the data folder. The launcher shares this package with the WAR, so it depends on no other
 * part of Vitrine and works without a container.
 */
@NullMarked
package app.vitrine.platform.config;

import org.jspecify.annotations.NullMarked;
