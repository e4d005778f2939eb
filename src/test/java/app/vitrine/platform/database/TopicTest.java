package app.vitrine.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TopicTest {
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
    void aWriteCountsForItsTableAndInDoubtForEverything(String sql, Topic topic) {
        assertThat(Topic.writtenBy(sql)).isEqualTo(topic.bit());
    }

    @Test
    void aQueryReadsEveryTableThatItNamesAndWritesNone() {
        String sql = "SELECT t0.id FROM item t0 where id in(select id from picture)";

        assertThat(Topic.readBy(sql)).isEqualTo(Topic.OTHER.bit() | Topic.ITEMS.bit() | Topic.PICTURES.bit());
        assertThat(Topic.writtenBy(sql)).isZero();
    }

    @Test
    void aDraftInvalidatesQueriesForPostsButNoPage() {
        int written = Topic.asDraft(Topic.writtenBy("update post set title = ''"));
        Reads.Stamp read = new Reads.Stamp(1, Topic.readBy("select 1 from post"));

        assertThat(read.topics() & written).isNotZero();
        assertThat(read.ignoringDrafts().topics() & written).isZero();
        assertThat(Topic.asDraft(Topic.ITEMS.bit())).isEqualTo(Topic.ITEMS.bit());
    }
}
