package app.vitrine.catalogue.item;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.vitrine.account.Role;
import app.vitrine.account.Visibility;
import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionLabels;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.catalogue.CollectionSettings;
import app.vitrine.catalogue.ItemDraft;
import app.vitrine.catalogue.PictureRefs;
import app.vitrine.catalogue.browse.ItemListService;
import app.vitrine.catalogue.browse.ItemQuery;
import app.vitrine.catalogue.browse.Scope;
import app.vitrine.catalogue.bulk.BulkAction;
import app.vitrine.catalogue.bulk.BulkService;
import app.vitrine.catalogue.field.FieldService;
import app.vitrine.catalogue.maker.MakerService;
import app.vitrine.catalogue.type.FieldDraft;
import app.vitrine.catalogue.type.FieldOption;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.support.ServiceTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ItemServiceIT extends ServiceTest {
    @Inject
    private Catalogue catalogue;

    @Inject
    private ItemService items;

    @Inject
    private MakerService makers;

    @Inject
    private BulkService bulk;

    @Inject
    private ItemListService lists;

    @Inject
    private FieldService fields;

    @Inject
    private CollectionService collections;

    private long add(String year, String imageUrl) {
        return items.add(
                catalogue.find("bikes").orElseThrow(),
                new ItemDraft(
                        List.of("Honda"),
                        "CB",
                        Map.of("year", List.of(year)),
                        PictureRefs.ofLines(imageUrl, ""),
                        "",
                        List.of(),
                        true));
    }

    @Test
    void anAuthorCannotChangeTheCatalogue() {
        become(Role.AUTHOR);
        CollectionDefinition bikes = catalogue.find("bikes").orElseThrow();

        assertDenied(() -> add("", ""));
        assertDenied(() -> bulk.apply(ItemQuery.of(bikes, Scope.ALL), BulkAction.TRASH));
        assertDenied(() -> collections.get(bikes.id()));
        assertThat(collections.seenBy(Visibility.STAFF).collections())
                .isNotEmpty()
                .noneMatch(each -> each.reader().isStaff());
        assertThat(lists.match(ItemQuery.of(bikes, Scope.HIDDEN)).query().scope())
                .isEqualTo(Scope.PUBLIC);
        assertDenied(() -> makers.merge(bikes, 1, "Honda"));
    }

    @Test
    void anEditorCannotChangeACollectionsDesign() {
        become(Role.EDITOR);

        assertDenied(() -> fields.move(1, 1, false));
        assertDenied(() -> collections.delete(1));
    }

    @Test
    void aSavePreparedUnderOlderRulesIsNotWritten() {
        become(Role.ADMIN);
        CollectionDefinition before = collections.create(
                new CollectionLabels(unique("Old"), "", "", "Maker", "Name"), CollectionSettings.DEFAULT);
        fields.add(before.id(), new FieldDraft("Serial", FieldType.TEXT, "", "", "", "", Set.of(FieldOption.REQUIRED)));

        assertThatThrownBy(() -> items.add(
                        before, new ItemDraft(List.of(), "One", Map.of(), PictureRefs.NONE, "", List.of(), true)))
                .hasMessage("collection.changed");
        collections.delete(before.id());
    }

    @Test
    void aYearIsFrom1900To2100() {
        become(Role.EDITOR);

        assertThat(List.of(add("1900", ""), add(" 2100 ", ""))).doesNotHaveDuplicates();
        for (String year : List.of("1899", "2101", "19x9", "-1969", "99999999999")) {
            assertInvalid(() -> add(year, ""), "field-1", "1900 to 2100");
        }
    }

    @Test
    void anImageUrlIsHttpOrHttps() {
        become(Role.EDITOR);

        assertThat(List.of(add("", "http://a.example/b c.jpg"), add("", "HTTPS://münchen.example/a|b")))
                .doesNotHaveDuplicates();
        for (String url : List.of(
                "javascript:alert(1)",
                "data:image/png,x",
                "ftp://a.example/b",
                "//a.example/b",
                "a.jpg",
                "https://",
                "https:///a")) {
            assertInvalid(() -> add("", url), "imageUrl", "http");
        }
    }
}
