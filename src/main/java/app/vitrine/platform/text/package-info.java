/**
 * Text in and text out: tidying what people type, the keys that text is compared and sorted by, slugs, Markdown and the
 * message bundle. All of it is plain Java that needs no container.
 */
@NullMarked
package app.vitrine.platform.text;

import org.jspecify.annotations.NullMarked;
