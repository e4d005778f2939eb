/**
 * Uploaded pictures. Each is decoded once and stored as a few fresh renditions under the hash of its content; the
 * upload itself, with whatever it says of where it was taken, is not kept.
 */
@NullMarked
package app.vitrine.media;

import org.jspecify.annotations.NullMarked;
