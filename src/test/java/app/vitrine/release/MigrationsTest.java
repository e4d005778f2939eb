package app.vitrine.release;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.Release;
import app.vitrine.support.SiteDatabase;
import java.io.IOException;
import java.nio.file.Path;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What migrations make of data that the sample releases do not hold. */
class MigrationsTest {
    @Test
    void valuesKeptForUndoGoOnlyToFieldsThatExistedAtTheImport(@TempDir Path folder) throws IOException {
        SiteDatabase sql = new SiteDatabase(Release.FIRST.copyDataTo(folder));
        sql.update("update import_item set earlier = ?", """
                {"name": "F", "values": {"year": ["1959"], "paid": ["300"], "gone": ["x"]}}""");
        sql.update("""
                insert into field (version, collection_id, position, slug, label, type, unit, choices, minimum, maximum,
                                   options)
                select 1, collection_id, 99, 'paid', 'Paid', 'TEXT', '', '', '', '', '' from import""");
        sql.update("""
                insert into audit_entry (at, username, address, area, act, subject)
                select imported_at + 1, 'owner', '', 'FIELD', 'CREATED', 'Cameras, Paid' from import""");

        Flyway.configure()
                .dataSource("jdbc:sqlite:" + folder.resolve("vitrine.db"), "", "")
                .load()
                .migrate();

        long year = sql.number("select max(id) from field where slug = 'year'");
        assertThat(sql.text("select earlier from item_change"))
                .isEqualTo("{\"name\":\"F\",\"values\":{\"" + year + "\":[\"1959\"]}}");
        assertThat(sql.text("select source || ' by ' || username from item_change"))
                .startsWith("IMPORT by ");
        assertThat(sql.number("select count(*) from picture_uploader"))
                .isEqualTo(sql.number("select count(*) from picture"));
    }
}
