/**
 * The few ways in which a request can be refused: not found, forbidden, invalid, conflict. Services throw them, and the
 * web plumbing maps each to a page once.
 */
@NullMarked
package app.vitrine.platform.problem;

import org.jspecify.annotations.NullMarked;
