package app.vitrine.catalogue;

import app.vitrine.media.PictureSummary;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Batches;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.text.Markdown;
import app.vitrine.search.Passage;
import app.vitrine.search.SearchDocument;
import app.vitrine.search.SearchIndex;
import app.vitrine.search.SearchKind;
import app.vitrine.site.IndexOutdated;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Keeps the search index up to date with items. Private fields never enter it. */
@ServiceHelper
public class ItemIndex {
    private static final int MAX_PDF_TEXT_LENGTH = 200_000;

    @Inject
    private CollectionService collections;

    @Inject
    private SqlRunner sql;

    @Inject
    private ItemRows rows;

    @Inject
    private SearchIndex index;

    public void refresh(CollectionDefinition collection, List<Long> ids) {
        CollectionDefinition open = collection.withoutPrivateFields();
        for (List<Long> batch : Batches.of(ids)) {
            record Description(long id, String descriptionHtml) {}
            Map<Long, String> descriptions = sql
                    .list(
                            Description.class,
                            Sql.of("select id, description_html from item where id in")
                                    .add(Sql.list(batch)))
                    .stream()
                    .collect(Collectors.toMap(Description::id, row -> Markdown.plainText(row.descriptionHtml())));
            List<ItemSummary> items = rows.whole(open, batch);
            // A PDF's text can be long, so each item that has one is indexed by itself.
            index.put(
                    SearchKind.ITEM,
                    items.stream()
                            .filter(item -> pdfIds(item).isEmpty())
                            .map(item -> document(item, descriptions.getOrDefault(item.id(), ""), ""))
                            .toList());
            items.stream()
                    .filter(item -> !pdfIds(item).isEmpty())
                    .forEach(item -> index.put(
                            SearchKind.ITEM,
                            List.of(document(item, descriptions.getOrDefault(item.id(), ""), pdfText(item)))));
        }
    }

    /** The index holds dates and numbers as readers see them. */
    public void refreshAll(@Observes IndexOutdated event) {
        for (CollectionDefinition collection : collections.all()) {
            refresh(collection, idsOf(collection));
        }
    }

    public void follow(@Observes CollectionChanged change) {
        CollectionDefinition collection = change.collection();
        if (change.before().titles() != collection.settings().titles()
                || !change.before().sold().equals(collection.settings().sold())) {
            refresh(collection, idsOf(collection));
        } else if (change.before().visibility() != collection.settings().visibility()) {
            index.setAudience(
                    SearchKind.ITEM, idsOf(collection), collection.settings().visibility());
        }
    }

    private List<Long> idsOf(CollectionDefinition collection) {
        return sql.numbers(Sql.of("select id from item where collection_id = ?", collection.id()));
    }

    private static List<Long> pdfIds(ItemSummary item) {
        return item.pictures().stream()
                .map(ItemPicture::picture)
                .filter(PictureSummary::pdf)
                .map(PictureSummary::id)
                .toList();
    }

    private String pdfText(ItemSummary item) {
        return sql.texts(Sql.of(
                                "select substr(group_concat(text, ' '), 1, ?) from picture_text where picture_id in",
                                MAX_PDF_TEXT_LENGTH)
                        .add(Sql.list(pdfIds(item))))
                .get(0);
    }

    private static SearchDocument document(ItemSummary item, String description, String pdfText) {
        List<Passage> body = new ArrayList<>(List.of(new Passage("", description)));
        item.pictures().forEach(picture -> body.add(new Passage("", picture.caption())));
        for (ItemSummary.Fact fact : item.facts()) {
            body.add(
                    new Passage(fact.field().label(), fact.field().valueType().searchText(fact.field(), fact.value())));
        }
        body.add(new Passage("", pdfText));
        return new SearchDocument(
                item.id(),
                item.path(),
                item.title(),
                body,
                item.listed(),
                0,
                item.collection().settings().visibility());
    }
}
