/** What joins the catalogue and the blog for a visitor: the home page, the menu and the search over the whole site. */
@NullMarked
package app.vitrine.home;

import org.jspecify.annotations.NullMarked;
