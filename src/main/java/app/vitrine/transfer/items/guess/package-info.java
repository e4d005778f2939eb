/**
 * Proposes a plan for a sheet, from the words of its headings, from its values and from earlier imports, and says what
 * it guessed.
 */
@NullMarked
package app.vitrine.transfer.items.guess;

import org.jspecify.annotations.NullMarked;
