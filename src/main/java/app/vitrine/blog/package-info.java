/**
 * Posts: writing them, and reading them. The home page is here too, as the lowest feature that sees both posts and
 * items.
 */
@NullMarked
package app.vitrine.blog;

import org.jspecify.annotations.NullMarked;
