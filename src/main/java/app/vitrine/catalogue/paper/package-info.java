/** Pages to print: sheets of labels, and a list as a catalogue or a price list. */
@NullMarked
package app.vitrine.catalogue.paper;

import org.jspecify.annotations.NullMarked;
