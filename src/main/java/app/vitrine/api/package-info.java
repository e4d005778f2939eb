/**
 * The JSON API. Its resources translate between JSON and the services that the pages call, so rules and permissions are
 * the same for both. Its records are a published format, and are kept apart from the services' own.
 */
@NullMarked
package app.vitrine.api;

import org.jspecify.annotations.NullMarked;
