package app.vitrine.catalogue.browse;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.Browser;
import app.vitrine.support.CollectionTest;
import app.vitrine.support.Pictures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FiltersIT extends CollectionTest {
    private void addThree() {
        addField("Frets", "Whole number", "Offer as a filter");
        addField("Bought", "Date", "Offer as a filter");
        addField("Case", "Yes or no", "Offer as a filter");
        addField("Pickups", "Several choices", "Choices=Neck\nBridge", "Offer as a filter");
        addItem("Fender", "No. 10", "Frets=0", "Case=Yes", "Neck", "Bridge", "Bought=1999-12-31");
        addItem("Fender", "No. 2", "Frets=9", "Case=No", "Neck", "Bought=2000-01-01");
        addItem("Gibson", "No. 1", "Frets=22", "Case=Yes");
    }

    @Test
    void countsFollowTheOtherFiltersAndChipsRemoveThem() {
        addThree();
        admin.open(table + "/" + addItem("Hidden", "One", "Case=Yes"))
                .tick("Published", false)
                .press("Save");
        Browser reader = anonymous().open(list);
        assertThat(reader.texts(".options a"))
                .containsExactly("Fender 2", "Gibson 1", "Yes 2", "No 1", "Neck 2", "Bridge 1");

        reader.follow("Yes 2");
        assertThat(reader.texts(".options a"))
                .containsExactly("Fender 1", "Gibson 1", "Yes 2", "No 1", "Neck 1", "Bridge 1");
        assertThat(reader.follow("Fender 1").texts(".card h2")).containsExactly("Fender No. 10");
        assertThat(reader.follow("Gibson 1").path()).isEqualTo(list + "?case=yes&maker=Fender&maker=Gibson");
        assertThat(reader.follow("Remove Case: Yes").texts(".card h2")).hasSize(3);
        assertThat(reader.follow("Clear all").path()).isEqualTo(list);
    }

    @Test
    void rangesIncludeTheirEndsAndZeroIsAValue() {
        addThree();

        assertThat(listed("?frets=0")).containsExactly("Fender No. 10");
        assertThat(listed("?frets_to=0")).containsExactly("Fender No. 10");
        assertThat(listed("?frets_from=9&frets_to=22")).containsExactly("Fender No. 2", "Gibson No. 1");
        assertThat(listed("?bought_from=2000-01-01")).containsExactly("Fender No. 2");
        assertThat(anonymous()
                        .open(list + "?maker=fender")
                        .fill("Frets From", "1")
                        .press("Apply")
                        .texts(".card h2"))
                .containsExactly("Fender No. 2");
        assertThat(anonymous()
                        .open(list)
                        .fill("Frets To", "9")
                        .fill("Bought From", "2000-01-01")
                        .press("Apply")
                        .texts(".chip"))
                .hasSize(2);
        assertThat(anonymous().open(list + "?frets_from=many").alert()).contains("“many” was ignored for Frets");
    }

    @Test
    void sortingIsNaturalNumericAndLeavesEmptyValuesLast() {
        addThree();

        assertThat(listed("")).containsExactly("Fender No. 2", "Fender No. 10", "Gibson No. 1");
        assertThat(listed("?sort=name")).containsExactly("Gibson No. 1", "Fender No. 2", "Fender No. 10");
        assertThat(listed("?sort=-frets")).containsExactly("Gibson No. 1", "Fender No. 2", "Fender No. 10");
        assertThat(listed("?sort=bought")).endsWith("Gibson No. 1");
        assertThat(anonymous()
                        .open(list + "?case=yes")
                        .choose("Sort by", "Newest additions")
                        .press("Sort")
                        .texts(".card h2"))
                .containsExactly("Gibson No. 1", "Fender No. 10");
    }

    @Test
    void aMakerAmongThousandsIsFoundAndCountsStayRight() {
        addField("Case", "Yes or no", "Offer as a filter");
        addItem("Łódź Lutherie", "Rare", "Case=Yes");
        seed(5000);
        Browser reader = anonymous().open(list + "?case=yes");
        assertThat(reader.texts(".tally"))
                .containsExactly("2,501 " + reader.texts("h1").get(0).toLowerCase(Locale.ROOT));
        assertThat(reader.texts(".options a")).hasSize(14).contains("Yes 2,501", "No 2,500");
        assertThat(listed("?case=no&sort=-added&page=105")).containsExactly("m0007 7", "m0005 5", "m0003 3", "m0001 1");

        assertThat(listed("?sort=-case")).hasSize(24).startsWith("Łódź Lutherie Rare", "m0002 2");

        reader.fill("Find any builder", "lodz").press("Find").follow("Łódź Lutherie 1");

        assertThat(reader.texts(".card h2")).containsExactly("Łódź Lutherie Rare");
        assertThat(reader.texts(".chip")).hasSize(2);
        assertThat(admin.open(table + "/new").texts("datalist option")).hasSize(500);
    }

    @Test
    void theNumberOfStatementsDoesNotDependOnTheRows(@TempDir Path folder) throws IOException {
        addField("Case", "Yes or no", "Offer as a filter", "Show on cards");
        List<String> paths = List.of(
                "/",
                "/blog",
                "/search?q=counted",
                list,
                list + "?case=yes&q=counted",
                list + "/by/maker",
                table,
                table + "/makers",
                "/admin",
                "/admin/media",
                "/admin/users",
                "/admin/posts");
        addCounted(folder, 0);
        Map<String, Long> few = statements(paths);

        for (int i = 1; i <= 4; i++) {
            addCounted(folder, i);
        }
        seed(3000);

        assertThat(statements(paths))
                .isEqualTo(few)
                .allSatisfy((path, count) -> assertThat(count).isPositive());
    }

    private void addCounted(Path folder, int number) throws IOException {
        Path picture = Pictures.quarters(folder.resolve(number + ".png"), 50 + number, 20);
        admin.open(table + "/new")
                .fill("Builder", "Builder " + number)
                .fill("Model", "Counted")
                .fill("Case", "Yes")
                .attach("Add pictures", picture)
                .press("Save");
        publish(loggedIn(Role.AUTHOR), "Counted", "Text");
    }

    private Map<String, Long> statements(List<String> paths) {
        Supplier<Long> soFar = () -> Long.valueOf(anonymous().get("/statements").source());
        return paths.stream().collect(Collectors.toMap(path -> path, path -> {
            // After a change, nothing is remembered.
            sql.update("update post set version = version + 1");
            long before = soFar.get();
            assertThat(admin.get(path).status()).isEqualTo(200);
            return soFar.get() - before;
        }));
    }

    /** Items with a maker each, of which every second has a case. */
    private void seed(int count) {
        String collection = design.replaceAll(".*/", "");
        sql.update("""
                with recursive n (x) as (select 1 union all select x + 1 from n where x < ?2)
                insert into maker (version, collection_id, name, name_key, search_key, sort_key)
                select 1, ?1, name, name, name, name
                from (select printf('m%04d', x) as name from n)""", collection, count);
        sql.update("""
                insert into item (version, collection_id, published, maker_sort_key, sort_key, name,
                    image_url, description_html, description)
                select 1, ?1, 1, sort_key, '', cast(substr(name, 2) as integer), '', '', ''
                from maker where collection_id = ?1 and name like 'm%' order by name""", collection);
        sql.update("""
                insert into item_maker select i.id, m.id, 0
                from item i join maker m on m.collection_id = i.collection_id and m.sort_key = maker_sort_key
                where i.collection_id = ? and i.sort_key = ''""", collection);
        sql.update("""
                insert into item_value (item_id, field_id, value, sort_value)
                select i.id, f.id, iif(name % 2, 'no', 'yes'), iif(name % 2, 'no', 'yes')
                from item i join field f using (collection_id)
                where collection_id = ? and sort_key = ''""", collection);
    }

    @Test
    void countsAmongThousandsOfMatchesPutTheChosenAndTheMostFrequentFirst() {
        addField("Case", "Yes or no", "Offer as a filter");
        seed(5000);
        sql.update("""
                update item_maker set maker_id = (select max(id) from maker where name = 'm0100')
                where item_id in (select id from item where sort_key = '' and cast(name as integer) > 1000)""");

        assertThat(anonymous().open(list + "?case=yes&maker=m0998").texts(".options a"))
                .contains("m0100 2,001", "m0998 1", "m0002 1")
                .doesNotContain("m0001 1", "m0996 1");
    }
}
