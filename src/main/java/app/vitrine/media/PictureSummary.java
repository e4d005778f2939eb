package app.vitrine.media;

import app.vitrine.platform.database.Row;
import app.vitrine.platform.database.Sql;
import java.util.stream.Collectors;

/**
 * A picture as pages show it. Width and height are those of its largest rendition.
 *
 * @param name that of the uploaded file, which only the admin area shows
 */
public record PictureSummary(long id, String hash, String name, int width, int height, String extension) {
    static final Sql SELECT = Sql.of("select id, hash, name, width, height, extension from picture");

    private static final int DEFAULT_WIDTH = 800;

    static PictureSummary of(Row row) {
        return new PictureSummary(
                row.number(0), row.text(1), row.text(2), (int) row.number(3), (int) row.number(4), row.text(5));
    }

    /** For browsers that take no {@code srcset}, and for link previews. */
    public String path() {
        return path(Math.min(width, DEFAULT_WIDTH));
    }

    public boolean portrait() {
        return height > width;
    }

    public String largestPath() {
        return path(width);
    }

    public String srcset(String contextPath) {
        return Renditions.widths(width).stream()
                .map(each -> contextPath + path(each) + " " + each + "w")
                .collect(Collectors.joining(", "));
    }

    private String path(int renditionWidth) {
        return "/pictures/" + PictureFiles.name(hash, renditionWidth, extension);
    }
}
