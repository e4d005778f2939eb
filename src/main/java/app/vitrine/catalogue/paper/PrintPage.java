package app.vitrine.catalogue.paper;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.browse.FacetService;
import app.vitrine.catalogue.browse.FilterPanel;
import app.vitrine.catalogue.browse.ItemListService;
import app.vitrine.catalogue.browse.ItemMatches;
import app.vitrine.catalogue.browse.ItemQuery;
import app.vitrine.catalogue.browse.Scope;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import app.vitrine.platform.web.http.ClientAddress;
import app.vitrine.site.limit.RateLimit;
import app.vitrine.site.limit.RateLimiter;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A whole list as a catalogue or a price list. Staff can add private fields and hidden items, and get totals. */
@Named
@RequestScoped
@Route(path = "/catalogue/{collection}/print", view = "/catalogue/print.xhtml")
public class PrintPage implements Page {
    /** A longer list is printed in parts. */
    private static final int PART_SIZE = 5000;

    private static final int TEXT_LENGTH = 600;

    @Inject
    private Catalogue catalogue;

    @Inject
    private ItemListService lists;

    @Inject
    private FacetService facets;

    @Inject
    private RateLimiter limits;

    @Inject
    private ClientAddress client;

    @Inject
    private Clock clock;

    private ItemQuery query;
    private PaperFields fields;
    private boolean table;
    private boolean pictured;
    private Slice<Entry> entries;
    private List<FilterPanel.Chip> chips;
    private Map<Long, String> totals = Map.of();

    /** An item, the words that say that it is not on offer, and in a catalogue the start of its description. */
    public record Entry(ItemSummary item, List<String> marks, String text) {}

    @Override
    public void load(Address address) {
        CollectionDefinition readable = catalogue.collectionAt(address);
        // Staff can also print what the site shows to others.
        CollectionDefinition collection =
                address.parameter(CollectionDefinition.PREVIEW).isEmpty() ? readable : readable.onSite(address);
        if (!readable.reader().isStaff()) {
            limits.require(RateLimit.PRINTED_LISTS, client.network());
        }
        ItemQuery.requireShort(address.without("id").without(PaperFields.PARAMETER));
        fields = PaperFields.of(collection, address, usual(collection.seenBy(Visibility.PUBLIC)));
        Scope scope = !address.parameter("show").isEmpty()
                ? Scope.shownAt(address)
                : isPrivate() ? Scope.PUBLISHED : Scope.PUBLIC;
        ItemMatches matches = lists.matchForgivingly(ItemQuery.of(collection, scope, address));
        query = matches.query();
        table = address.parameter("_layout").isEmpty()
                ? collection.sells()
                : address.parameter("_layout").equals("table");
        entries = lists.listInDetail(matches, address.page(), PART_SIZE)
                .map(item -> new Entry(
                        item.summary(), marksOf(item.summary()), table ? "" : fields.textOf(item, TEXT_LENGTH)));
        pictured = entries.rows().stream().anyMatch(entry -> entry.item().hasPicture());
        chips = FilterPanel.of(matches, address, facets).chips();
        if (query.scope() != Scope.PUBLIC) {
            totals = fields.chosen().stream()
                    .filter(field -> field.type() == FieldType.MONEY)
                    .collect(Collectors.toMap(FieldDefinition::id, field -> total(matches, field)));
        }
    }

    private static List<FieldDefinition> usual(CollectionDefinition collection) {
        return Stream.of(
                        collection.cardFields().stream(),
                        collection.priceField().stream(),
                        collection.availabilityField().stream())
                .flatMap(some -> some)
                .toList();
    }

    private List<String> marksOf(ItemSummary item) {
        List<String> marks = new ArrayList<>();
        if (item.trashed() || !item.published()) {
            marks.add(Message.of(item.trashed() ? "print.trashed" : "print.hidden")
                    .text());
        }
        fields.saleMarkOf(item).ifPresent(marks::add);
        return marks;
    }

    private String total(ItemMatches matches, FieldDefinition field) {
        return field.display(facets.allValues(matches, field).stream()
                .map(each -> new BigDecimal(each.value()).multiply(BigDecimal.valueOf(each.items())))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .stripTrailingZeros()
                .toPlainString());
    }

    /** Whether it shows a private field. */
    public boolean isPrivate() {
        return fields.chosen().stream().anyMatch(FieldDefinition::isPrivate);
    }

    public boolean isPictured() {
        return pictured;
    }

    public Instant getNow() {
        return clock.instant();
    }

    public ItemQuery getQuery() {
        return query;
    }

    public PaperFields getFields() {
        return fields;
    }

    public boolean isTable() {
        return table;
    }

    public Slice<Entry> getEntries() {
        return entries;
    }

    public List<FilterPanel.Chip> getChips() {
        return chips;
    }

    /** By field id, over all parts. */
    public Map<Long, String> getTotals() {
        return totals;
    }
}
