/** Turns HTML into Markdown, for WordPress posts and for the descriptions in a shop's export. */
@NullMarked
package app.vitrine.transfer.html;

import org.jspecify.annotations.NullMarked;
