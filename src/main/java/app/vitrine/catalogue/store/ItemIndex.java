package app.vitrine.catalogue.store;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.Item;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemPicture;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.media.PictureSummary;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.text.Markdown;
import app.vitrine.search.Passage;
import app.vitrine.search.SearchDocument;
import app.vitrine.search.SearchIndex;
import app.vitrine.search.SearchKind;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Makes the search documents of items, from what visitors and members see of them. */
@ServiceHelper
class ItemIndex {
    private static final int MAX_PDF_TEXT_LENGTH = 200_000;

    @Inject
    private SqlRunner sql;

    @Inject
    private SearchIndex index;

    void put(CollectionDefinition collection, Map<Long, Item> items) {
        CollectionDefinition forVisitors = collection.seenBy(Visibility.PUBLIC);
        CollectionDefinition forMembers = collection.seenBy(Visibility.MEMBERS);
        boolean differ = forMembers.fields().size() > forVisitors.fields().size()
                || forMembers.showsDescription() != forVisitors.showsDescription();
        List<SearchDocument> documents = new ArrayList<>();
        items.forEach((id, item) -> {
            ItemDetail open = ItemDetail.of(id, forVisitors, item);
            String pdfText = pdfText(open.summary());
            List<Passage> body = body(open, pdfText);
            List<Passage> membersBody = differ ? body(ItemDetail.of(id, forMembers, item), pdfText) : body;
            SearchDocument document = new SearchDocument(
                    id,
                    open.summary().path(),
                    open.summary().title(),
                    body,
                    membersBody.equals(body) ? List.of() : membersBody,
                    open.summary().listed(),
                    0,
                    collection.settings().visibility());
            if (pdfText.isEmpty()) {
                documents.add(document);
            } else {
                // A PDF's text can be long, so each item that has one is indexed by itself.
                index.put(SearchKind.ITEM, List.of(document));
            }
        });
        if (!documents.isEmpty()) {
            index.put(SearchKind.ITEM, documents);
        }
    }

    /** For items whose text is as it was. */
    void updateVisibility(CollectionDefinition collection, Map<Long, Item> items) {
        items.entrySet().stream()
                .map(item -> ItemSummary.of(item.getKey(), collection, item.getValue()))
                .collect(Collectors.groupingBy(
                        ItemSummary::listed, Collectors.mapping(ItemSummary::id, Collectors.toList())))
                .forEach((listed, ids) -> index.setVisible(SearchKind.ITEM, ids, listed));
    }

    void updateAudience(CollectionDefinition collection, List<Long> ids) {
        index.setAudience(SearchKind.ITEM, ids, collection.settings().visibility());
    }

    void remove(List<Long> ids) {
        index.remove(SearchKind.ITEM, ids);
    }

    private String pdfText(ItemSummary item) {
        List<Long> pdfs = item.pictures().stream()
                .map(ItemPicture::picture)
                .filter(PictureSummary::pdf)
                .map(PictureSummary::id)
                .toList();
        return pdfs.isEmpty()
                ? ""
                : sql.texts(Sql.of("select substr(group_concat(text, ' '), 1, ?)", MAX_PDF_TEXT_LENGTH)
                                .add("from picture_text where picture_id in")
                                .add(Sql.list(pdfs)))
                        .get(0);
    }

    private static List<Passage> body(ItemDetail detail, String pdfText) {
        ItemSummary item = detail.summary();
        List<Passage> body = new ArrayList<>(List.of(new Passage("", Markdown.plainText(detail.descriptionHtml()))));
        item.pictures().forEach(picture -> body.add(new Passage("", picture.caption())));
        for (ItemSummary.Fact fact : item.facts()) {
            body.add(
                    new Passage(fact.field().label(), fact.field().valueType().searchText(fact.field(), fact.value())));
        }
        body.add(new Passage("", pdfText));
        return body;
    }
}
