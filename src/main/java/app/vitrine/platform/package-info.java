/**
 * What every feature stands on: configuration, the database, text handling, problems and web plumbing, each in a
 * package below this one. Nothing in the platform knows a feature.
 */
@NullMarked
package app.vitrine.platform;

import org.jspecify.annotations.NullMarked;
