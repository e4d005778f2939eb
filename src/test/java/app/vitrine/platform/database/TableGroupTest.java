package app.vitrine.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableGroupTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            INSERT INTO login (a) SELECT id FROM item | RECORDS
            insert or ignore into search_word values (1) | SEARCH
            replace into search_document values (1) | SEARCH
            UPDATE post SET title = ? | POSTS
            delete from item_value | ITEMS
            delete from a_new_table | OTHER
            with gone as (select 1) delete from login | OTHER
            """)
    void aWriteCountsForItsTableAndInDoubtForEverything(String sql, TableGroup group) {
        assertThat(TableGroup.writtenBy(sql)).isEqualTo(group.bit());
    }

    @Test
    void aQueryReadsEveryTableThatItNamesAndWritesNone() {
        String sql = "SELECT t0.id FROM item t0 where id in(select id from picture)";

        assertThat(TableGroup.readBy(sql))
                .isEqualTo(TableGroup.OTHER.bit() | TableGroup.ITEMS.bit() | TableGroup.PICTURES.bit());
        assertThat(TableGroup.writtenBy(sql)).isZero();
    }

    @Test
    void aDraftInvalidatesQueriesForPostsButNoPage() {
        int written = TableGroup.asDraft(TableGroup.writtenBy("update post set title = ''"));
        Reads.Stamp read = new Reads.Stamp(1, TableGroup.readBy("select 1 from post"));

        assertThat(read.groups() & written).isNotZero();
        assertThat(read.ignoringDrafts().groups() & written).isZero();
        assertThat(TableGroup.asDraft(TableGroup.ITEMS.bit())).isEqualTo(TableGroup.ITEMS.bit());
    }
}
