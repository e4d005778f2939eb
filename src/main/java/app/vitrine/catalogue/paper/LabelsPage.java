package app.vitrine.catalogue.paper;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.browse.ItemListService;
import app.vitrine.catalogue.browse.ItemMatches;
import app.vitrine.catalogue.browse.ItemQuery;
import app.vitrine.catalogue.browse.Scope;
import app.vitrine.platform.text.QrCode;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import app.vitrine.site.CurrentSite;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletResponse;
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

    @Inject
    private Exchange exchange;

    private CollectionDefinition collection;
    private long count;
    private LabelSheet format;
    private int start;
    private PaperFields fields;
    private List<Label> labels = List.of();
    private boolean crowded;

    /** One label. {@code text} is the start of the description, on a card. */
    public record Label(
            ItemSummary item, int titleLines, List<String> values, String text, int textLines, QrCode code) {}

    /** One sheet, on which the first {@code used} labels are gone already. */
    public record Sheet(List<Integer> used, List<Label> labels) {}

    @Override
    public void load(Address address) {
        collection = catalogue.collectionAt(address);
        ItemMatches matches = lists.match(ItemQuery.of(collection, Scope.shownAt(address), address));
        count = matches.count();
        format = LabelSheet.named(address.parameter("_sheet"))
                .orElse(LabelSheet.usualIn(site.getSettings().zone()));
        start = Math.max(1, Math.min(format.capacity(), NumberUtils.toInt(address.parameter("_start"))));
        CollectionDefinition open = collection.seenBy(Visibility.PUBLIC);
        fields = PaperFields.of(
                collection,
                address,
                Stream.concat(open.priceField().stream(), open.cardFields().stream())
                        .distinct()
                        .limit(2)
                        .toList());
        if (isTooMany()) {
            exchange.response().setStatus(HttpServletResponse.SC_BAD_REQUEST);
            return;
        }
        List<ItemDetail> items = lists.listInDetail(matches, 1, MAX_LABELS).rows();
        labels = items.stream().map(this::labelOf).toList();
        crowded = items.stream().anyMatch(item -> valuesOf(item.summary()).size() > format.maxValues());
    }

    private Label labelOf(ItemDetail item) {
        List<String> values =
                valuesOf(item.summary()).stream().limit(format.maxValues()).toList();
        int textLines = format.textLines(values.size());
        return new Label(
                item.summary(),
                format.titleLines(values.size()),
                values,
                textLines > 0 ? fields.textOf(item, CARD_TEXT_LENGTH) : "",
                textLines,
                QrCode.of(site.url(item.summary().path())));
    }

    private List<String> valuesOf(ItemSummary item) {
        return Stream.concat(
                        fields.saleMarkOf(item).stream(),
                        fields.factsOf(item).stream().map(ItemSummary.Fact::brief))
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

    /** Whether some values have found no room on their labels. */
    public boolean isCrowded() {
        return crowded;
    }

    /** If so, there are no labels, and the page only names the limit. */
    public boolean isTooMany() {
        return count > MAX_LABELS;
    }

    public int getLimit() {
        return MAX_LABELS;
    }

    public long getCount() {
        return count;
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
