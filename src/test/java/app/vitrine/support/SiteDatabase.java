package app.vitrine.support;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.sqlite.SQLiteDataSource;

/** Looks into a site's database from the side, and arranges what no page can, such as the passing of time. */
public final class SiteDatabase {
    private final SQLiteDataSource source = new SQLiteDataSource();

    public SiteDatabase(Path dataFolder) {
        source.setUrl("jdbc:sqlite:" + dataFolder.resolve("vitrine.db").toUri());
        source.setBusyTimeout(10_000);
        source.setEnforceForeignKeys(true);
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
        try (Connection connection = source.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.setObject(i + 1, parameters[i]);
            }
            List<String> values = new ArrayList<>();
            if (statement.execute()) {
                ResultSet rows = statement.getResultSet();
                while (rows.next()) {
                    values.add(rows.getString(1));
                }
            }
            return values;
        } catch (SQLException e) {
            throw new IllegalStateException(sql, e);
        }
    }
}
