package app.vitrine.catalogue.paper;

import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.browse.ItemListService;
import app.vitrine.catalogue.browse.ItemMatches;
import app.vitrine.catalogue.browse.ItemQuery;
import app.vitrine.catalogue.browse.Scope;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Markdown;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.QrCode;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import app.vitrine.site.CurrentSite;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;

/** Sheets of labels for the items that the address selects, each with a QR code of the item's address. */
@Named
@RequestScoped
@Route(path = "/admin/catalogue/{collection}/labels", view = "/admin/catalogue/labels.xhtml")
public class LabelsPage implements Page {
    private static final int MAX_LABELS = 2000;
    private static final int CARD_TEXT_LENGTH = 420;

    @Inject
    private Catalogue catalogue;

    @Inject
    private ItemListService lists;

    @Inject
    private CurrentSite site;

    private CollectionDefinition collection;
    private LabelSheet format;
    private int start;
    private PaperFields fields;
    private List<Label> labels;

    /** One label. {@code text} is the start of the description, on a card. */
    public record Label(ItemSummary item, List<ItemSummary.Fact> facts, String text, QrCode code) {}

    /** One sheet, on which the first {@code used} labels are gone already. */
    public record Sheet(List<Integer> used, List<Label> labels) {}

    @Override
    public void load(Address address) {
        collection = catalogue.collectionAt(address);
        ItemMatches matches = lists.match(ItemQuery.of(collection, Scope.shownAt(address), address));
        if (matches.count() > MAX_LABELS) {
            throw new InvalidException(Message.of("labels.tooMany", MAX_LABELS));
        }
        format = LabelSheet.named(address.parameter("_sheet"))
                .orElse(LabelSheet.usualIn(site.getSettings().zone()));
        start = Math.max(1, Math.min(format.capacity(), NumberUtils.toInt(address.parameter("_start"))));
        fields = PaperFields.of(
                collection,
                address,
                Stream.concat(collection.priceField().stream(), collection.withoutPrivateFields().cardFields().stream())
                        .distinct()
                        .limit(2)
                        .toList());
        labels = lists.listInDetail(matches, 1, MAX_LABELS).rows().stream()
                .map(item -> new Label(
                        item.summary(),
                        fields.factsOf(item.summary()),
                        format.cards()
                                ? Text.shorten(Markdown.plainText(item.descriptionHtml()), CARD_TEXT_LENGTH)
                                : "",
                        QrCode.of(site.url(item.summary().path()))))
                .toList();
    }

    public List<Sheet> getSheets() {
        List<Sheet> sheets = new ArrayList<>();
        for (int first = 1 - start; first < labels.size(); first += format.capacity()) {
            sheets.add(new Sheet(
                    IntStream.range(first, 0).boxed().toList(),
                    labels.subList(Math.max(0, first), Math.min(labels.size(), first + format.capacity()))));
        }
        return sheets;
    }

    /** How many of the codes lead to a page that visitors cannot open. */
    public long getClosed() {
        return labels.stream()
                .filter(label -> !collection.isPublic()
                        || !label.item().published()
                        || label.item().trashed())
                .count();
    }

    public int getCount() {
        return labels.size();
    }

    public CollectionDefinition getCollection() {
        return collection;
    }

    public List<LabelSheet> getFormats() {
        return List.of(LabelSheet.values());
    }

    public LabelSheet getFormat() {
        return format;
    }

    public int getStart() {
        return start;
    }

    public PaperFields getFields() {
        return fields;
    }
}
