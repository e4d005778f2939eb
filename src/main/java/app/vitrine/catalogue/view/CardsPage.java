package app.vitrine.catalogue.view;

import app.vitrine.catalogue.CollectionLabels;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.browse.ItemListPage;
import app.vitrine.catalogue.browse.ItemListService;
import app.vitrine.catalogue.browse.ItemQuery;
import app.vitrine.catalogue.browse.Scope;
import app.vitrine.catalogue.browse.Sort;
import app.vitrine.catalogue.browse.SortColumn;
import app.vitrine.catalogue.presentation.About;
import app.vitrine.catalogue.presentation.Presentation;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.media.PictureService;
import app.vitrine.media.PictureSummary;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.SelectOption;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A collection as the public sees it. */
@Named
@RequestScoped
@Route(path = "/catalogue/{collection}", view = "/catalogue/cards.xhtml", cached = Route.Cached.FOR_ANONYMOUS)
public class CardsPage extends ItemListPage {
    /** Fills the last row at two, three and four cards a row. */
    public static final int PAGE_SIZE = 24;

    private static final int MAX_TABLE_FIELDS = 5;

    @Inject
    private ItemListService lists;

    @Inject
    private Exchange exchange;

    @Inject
    private PictureService pictures;

    private Address address;
    private Presentation.View defaultView = Presentation.View.CARDS;
    private Presentation.View view = defaultView;
    private String carried;
    private String subject;
    private About about;
    private @Nullable PictureSummary picture;

    /** A link to the same list in a view. */
    public record ViewLink(Presentation.View view, String link) {}

    public CardsPage() {
        super(PAGE_SIZE);
    }

    @Override
    public void load(Address requested) {
        address = requested;
        super.load(requested);
        if (getItems().total() == 0) {
            followRenames();
        }
        carried = getQuery().reduce(address).linkAt("");
        List<String> chosen = address.parameters("maker");
        subject = "";
        about = getCollection().presentation().about();
        if (chosen.size() == 1 && getItems().total() > 0) {
            introduceMaker(getItems().rows().get(0), chosen.get(0));
        }
        picture = pictures.find(about.pictureId()).orElse(null);
    }

    @Override
    protected Slice<ItemSummary> rows(int page, int size) {
        defaultView = lists.defaultView(matches());
        view = offeredViews()
                .filter(each -> each.parameter()
                        .equals(address.parameter(getCollection().viewParameter())))
                .findFirst()
                .orElse(defaultView);
        return view == Presentation.View.TABLE ? lists.listInFull(matches(), page, size) : super.rows(page, size);
    }

    @Override
    protected Scope scope(Address address) {
        return Scope.PUBLIC;
    }

    /** The orders that are offered, by their parameter. */
    public List<SelectOption> getSorts() {
        CollectionLabels labels = getCollection().labels();
        List<SelectOption> sorts = new ArrayList<>();
        if (getQuery().search().given()) {
            sorts.add(new SelectOption(
                    Sort.RELEVANCE.parameter(), Message.of("sort.relevance").text()));
        }
        if (getCollection().hasMakers()) {
            sorts.add(new SelectOption(Sort.MAKER.parameter(), labels.maker()));
        }
        sorts.add(new SelectOption(Sort.NAME.parameter(), labels.name()));
        sorts.add(new SelectOption(
                Sort.NEWEST.parameter(), Message.of("sort.newest").text()));
        for (FieldDefinition field : getCollection().fields()) {
            if (field.type().isRanged() && (field.onCards() || field.filter())) {
                sorts.add(new SelectOption(
                        field.slug(),
                        Message.of(field.valueType().hasUnit() ? "sort.lowest" : "sort.earliest", field.label())
                                .text()));
                sorts.add(new SelectOption(
                        "-" + field.slug(),
                        Message.of(field.valueType().hasUnit() ? "sort.highest" : "sort.latest", field.label())
                                .text()));
            }
        }
        Sort current = getQuery().sort();
        if (sorts.stream().noneMatch(sort -> sort.value().equals(current.parameter()))) {
            // A table's heading chose it.
            sorts.add(new SelectOption(
                    current.parameter(), Message.of("sort.column").text()));
        }
        return sorts;
    }

    public Presentation.View getView() {
        return view;
    }

    public List<ViewLink> getViews() {
        return offeredViews()
                .map(each -> new ViewLink(
                        each,
                        address.with(
                                        getCollection().viewParameter(),
                                        each == defaultView ? List.of() : List.of(each.parameter()))
                                .link()))
                .toList();
    }

    /** The query that links to items carry. */
    public String getCarried() {
        return carried;
    }

    /** Those of cards and filters, and where there is room, other short ones. The availability is a badge instead. */
    public List<FieldDefinition> getTableFields() {
        List<FieldDefinition> fields = getCollection().fields();
        List<FieldDefinition> shown = fields.stream()
                .filter(field -> field.type() != FieldType.AVAILABILITY)
                .filter(field -> field.onCards() || field.type().isFilterable())
                .sorted(Comparator.comparing((FieldDefinition field) -> !field.onCards())
                        .thenComparing(field -> !field.filter()))
                .limit(MAX_TABLE_FIELDS)
                .toList();
        return fields.stream().filter(shown::contains).toList();
    }

    public List<SortColumn> getColumns() {
        return SortColumn.of(getQuery(), getTableFields(), address);
    }

    /** The maker that the page introduces; empty if it introduces the collection. */
    public String getSubject() {
        return subject;
    }

    public About getAbout() {
        return about;
    }

    public @Nullable PictureSummary getPicture() {
        return picture;
    }

    private void introduceMaker(ItemSummary item, String chosen) {
        for (String maker : item.makers()) {
            About own = TextKeys.identity(maker).equals(TextKeys.identity(chosen))
                    ? lists.aboutMaker(item, maker)
                    : About.NONE;
            if (!own.equals(About.NONE)) {
                subject = maker;
                about = own;
            }
        }
    }

    /** Only to a list that has items, so that the name of a hidden item's maker stays unknown. */
    private void followRenames() {
        Address present = lists.withPresentNames(getCollection(), address);
        if (lists.match(ItemQuery.of(getCollection(), Scope.PUBLIC, present)).count() > 0) {
            exchange.redirect(present.link());
        }
    }

    private Stream<Presentation.View> offeredViews() {
        return Stream.of(
                        Presentation.View.CARDS, Presentation.View.LIST, Presentation.View.TABLE, Presentation.View.MAP)
                .filter(each -> each != Presentation.View.MAP
                        || getCollection().placeField().isPresent());
    }
}
