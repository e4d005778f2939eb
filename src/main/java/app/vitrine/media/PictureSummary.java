package app.vitrine.media;

import app.vitrine.media.decode.FileFormat;
import app.vitrine.platform.config.PictureNames;
import app.vitrine.platform.database.Sql;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;

/**
 * A picture as pages show it. Width and height are those of its largest rendition.
 *
 * @param name that of the uploaded file, which only the admin area shows
 * @param original the name of the upload's copy; empty for a picture of a version that kept none
 * @param turns quarter turns clockwise from the original
 * @param isPrivate whether it is for staff only, wherever it is used
 */
public record PictureSummary(
        long id,
        String hash,
        String name,
        int width,
        int height,
        String extension,
        String original,
        int turns,
        int zoomWidth,
        boolean isPrivate) {
    static final Sql SELECT = Sql.of(
            "select id, hash, name, width, height, extension, original, turns, zoom_width, is_private from picture");

    private static final int DEFAULT_WIDTH = 800;
    private static final Pattern PATH = Pattern.compile("/pictures/([0-9a-f]{32})-\\d+\\.\\w+");

    /** The hash of the picture that a path of this site shows, if it is a picture's. */
    public static Optional<String> hashIn(String path) {
        return Optional.of(PATH.matcher(path)).filter(Matcher::matches).map(found -> found.group(1));
    }

    public PictureSummary withPrivate(boolean forStaff) {
        return new PictureSummary(id, hash, name, width, height, extension, original, turns, zoomWidth, forStaff);
    }

    /** For browsers that take no {@code srcset}, and for link previews. */
    public String path() {
        return path(Math.min(width, DEFAULT_WIDTH));
    }

    public String largestPath() {
        return path(width);
    }

    /** The size for zooming, or else the largest. */
    public String zoomPath() {
        return path(Math.max(width, zoomWidth));
    }

    public String thumbnailPath() {
        return path(Collections.min(PictureNames.widths(width)));
    }

    /** Equal for pictures of the same upload, however they are rotated. */
    public String contentHash() {
        return original.isEmpty() ? hash : FilenameUtils.getBaseName(original);
    }

    public boolean audio() {
        return format().filter(FileFormat::isAudio).isPresent();
    }

    public boolean pdf() {
        return format().equals(Optional.of(FileFormat.PDF));
    }

    /** What a visitor gets by a click: a PDF or a recording itself, and else the largest rendition. */
    public String openPath() {
        return format().filter(FileFormat::isPublic).isPresent() ? "/pictures/" + original : largestPath();
    }

    /** The upload's name, ending as the stored file's format does. It is safe as the last part of a path. */
    public String fileName() {
        String ending = format().map(FileFormat::extension).orElse(extension);
        String safe = name.replaceAll("[\\\\/:*?\"<>|;]", "_");
        boolean fitting = safe.toLowerCase(Locale.ROOT)
                .replace(".jpeg", ".jpg")
                .replace(".tiff", ".tif")
                .endsWith("." + ending);
        return fitting ? safe : safe + "." + ending;
    }

    /** Where staff download the original. */
    public String originalPath() {
        return "/admin/media/" + id + "/original";
    }

    Optional<FileFormat> format() {
        return FileFormat.ofStored(original);
    }

    /** The width of each of its renditions, by file name. */
    Map<String, Integer> renditions() {
        return Stream.concat(
                        PictureNames.widths(width).stream(),
                        Stream.of(zoomWidth).filter(zoom -> zoom > width))
                .collect(Collectors.toMap(each -> PictureNames.of(hash, each, extension), each -> each));
    }

    public String srcset(String contextPath) {
        return PictureNames.widths(width).stream()
                .map(each -> contextPath + path(each) + " " + each + "w")
                .collect(Collectors.joining(", "));
    }

    private String path(int renditionWidth) {
        return "/pictures/" + PictureNames.of(hash, renditionWidth, extension);
    }
}
