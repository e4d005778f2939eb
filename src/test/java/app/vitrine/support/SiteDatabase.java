package app.vitrine.support;

import app.vitrine.platform.config.DatabaseFile;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;

/** Looks into a site's database from the side, and arranges what no page can, such as the passing of time. */
public final class SiteDatabase {
    private final Path file;

    public SiteDatabase(Path dataFolder) {
        file = dataFolder.resolve("vitrine.db");
    }

    public void update(String sql, Object... parameters) {
        run(sql, parameters);
    }

    /** The first column of every row. */
    public List<String> column(String sql, Object... parameters) {
        return run(sql, parameters);
    }

    public String text(String sql, Object... parameters) {
        return run(sql, parameters).get(0);
    }

    public long number(String sql, Object... parameters) {
        return Long.parseLong(text(sql, parameters));
    }

    private List<String> run(String sql, Object... parameters) {
        try (DatabaseFile database = new DatabaseFile(file)) {
            return database.texts(sql, parameters);
        } catch (SQLException e) {
            throw new IllegalStateException(sql, e);
        }
    }
}
