package app.vitrine.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadConnectionTest {
    private static final String NAMES = "select name from maker order by name";

    private Connection writer;
    private Connection reader;

    @BeforeEach
    void open(@TempDir Path folder) throws SQLException {
        String url = "jdbc:sqlite:" + folder.resolve("test.db");
        writer = DriverManager.getConnection(url + "?journal_mode=WAL");
        write("create table maker (name text); insert into maker values ('Honda'), ('Norton')");
        reader = new ReadConnection(url, new Properties());
    }

    @AfterEach
    void close() throws SQLException {
        reader.close();
        writer.close();
    }

    private void write(String sql) throws SQLException {
        try (Statement statement = writer.createStatement()) {
            statement.executeUpdate(sql);
        }
    }

    /** Leaves the other rows unread, and the result for the statement to close. */
    private String first(String sql, String... parameters) throws SQLException {
        try (PreparedStatement query = reader.prepareStatement(sql)) {
            for (int at = 0; at < parameters.length; at++) {
                query.setString(at + 1, parameters[at]);
            }
            ResultSet rows = query.executeQuery();
            return rows.next() ? rows.getString(1) : null;
        }
    }

    private PreparedStatement used(String sql) throws SQLException {
        try (PreparedStatement query = reader.prepareStatement(sql)) {
            return query;
        }
    }

    @Test
    void theLatestStatementsAreUsedAgain() throws SQLException {
        PreparedStatement names = used(NAMES);
        assertThat(used(NAMES)).isSameAs(names);

        for (int other = 0; other < ReadConnection.MAX_IDLE; other++) {
            used("select " + other);
        }

        assertThat(used(NAMES)).isNotSameAs(names);
        assertThatThrownBy(names::executeQuery).isInstanceOf(SQLException.class);
    }

    @Test
    void aStatementInUseIsNotHandedOut() throws SQLException {
        used(NAMES);
        try (PreparedStatement outer = reader.prepareStatement(NAMES)) {
            ResultSet rows = outer.executeQuery();
            rows.next();
            assertThat(first(NAMES)).isEqualTo("Honda");
            rows.next();
            assertThat(rows.getString(1)).isEqualTo("Norton");
        }
        assertThat(first(NAMES)).isEqualTo("Honda");
    }

    @Test
    void aHalfReadResultHidesNoLaterCommit() throws SQLException {
        assertThat(first("select name from maker")).isEqualTo("Honda");

        write("insert into maker values ('BMW')");

        assertThat(first(NAMES)).isEqualTo("BMW");
    }

    @Test
    void aStatementThatFailedWorksAgain() throws SQLException {
        assertThatThrownBy(() -> first("select json(?)", "{")).hasMessageContaining("malformed JSON");

        assertThat(first("select json(?)", "[1]")).isEqualTo("[1]");
    }

    @Test
    void nothingIsLeftOfTheLastUse() throws SQLException {
        assertThat(first("select ?", "secret")).isEqualTo("secret");
        assertThat(first("select ?")).isNull();

        try (PreparedStatement limited = reader.prepareStatement(NAMES)) {
            limited.setMaxRows(1);
        }
        assertThat(used(NAMES).getMaxRows()).isZero();
    }
}
