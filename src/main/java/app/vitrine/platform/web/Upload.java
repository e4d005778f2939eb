package app.vitrine.platform.web;

import java.nio.file.Path;

/**
 * A file that came with a form. It lies in a temporary file until the request ends.
 *
 * @param complete false if it was larger than {@link #MAX_BYTES}, and so was cut short
 */
public record Upload(String name, Path file, boolean complete) {
    public static final int MAX_MEGABYTES = 25;
    public static final int MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;
}
