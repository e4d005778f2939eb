package app.vitrine.platform.backup;

import app.vitrine.platform.config.DataFolder;
import app.vitrine.platform.config.DatabaseFile;
import app.vitrine.platform.config.PictureNames;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Looks for damage in a database and the folder around it. It changes nothing. */
public record IntegrityCheck(DatabaseFile database, DataFolder data) {
    static final String SCHEMA_VERSION =
            "select ifnull(max(cast(version as integer)), 0) from flyway_schema_history where success";

    /** Each kind has its own range of the index's rows, as {@code SearchKind} lays down. */
    private static final String SEARCHABLE = """
            select id from item union all select id + (iif(kind = 'POST', 1, 2) << 40) from post""";

    /** What SQLite finds wrong with the file and its FTS5 index. */
    public List<String> damage() {
        try {
            List<String> faults = new ArrayList<>(database.texts("pragma integrity_check"));
            faults.remove("ok");
            return faults;
        } catch (SQLException unreadable) {
            return List.of(String.valueOf(unreadable.getMessage()));
        }
    }

    /** Foreign key violations. They come from editing the database by hand, and do not prevent a backup. */
    public List<String> brokenReferences() throws SQLException {
        return database.texts("""
                    select 'row ' || ifnull("rowid", '?') || ' of ' || "table" || ' refers to a missing ' || parent
                    from pragma_foreign_key_check""");
    }

    /** What the search would not find, and what it would find although it is gone. */
    public List<String> searchFaults() throws SQLException {
        return database.texts("""
                with wanted as (%s),
                     indexed as (select id from search_document intersect select id from search_index_docsize)
                select case id >> 40 when 0 then 'item ' when 1 then 'post ' else 'page ' end
                       || (id %% (1 << 40)) || fault
                from (select id, ' is not in the index' as fault from wanted where id not in indexed
                      union all
                      select id, ' is in the index, but gone' from (
                          select id from search_document union select id from search_index_docsize
                          except select id from wanted))""".formatted(SEARCHABLE));
    }

    /** The names of the renditions and originals of the database's pictures, but for sizes that are made on demand. */
    public List<String> pictures() throws SQLException {
        List<String> columns = database.texts("select name from pragma_table_info('picture')");
        if (columns.isEmpty()) {
            return List.of();
        }
        // A backup is also made before an upgrade, of the earlier schema.
        List<String> originals = columns.contains("original")
                ? database.texts("select distinct original from picture where original <> ''")
                : List.of();
        return Stream.concat(
                        database
                                .texts("select hash || ' ' || width || ' ' || extension from picture order by id")
                                .stream()
                                .map(row -> row.split(" ", -1))
                                .flatMap(row -> PictureNames.all(row[0], Integer.parseInt(row[1]), row[2]).stream()),
                        originals.stream())
                .toList();
    }

    public List<String> missingPictures() throws SQLException {
        return pictures().stream()
                .filter(name -> data.picture(name).toFile().length() == 0)
                .toList();
    }

    /** The number of the latest migration. */
    public int schemaVersion() throws SQLException {
        return Integer.parseInt(database.texts(SCHEMA_VERSION).get(0));
    }
}
