package app.vitrine.catalogue.bulk;

import app.vitrine.catalogue.browse.ItemListPage;
import app.vitrine.catalogue.browse.ItemQuery;
import app.vitrine.catalogue.browse.Scope;
import app.vitrine.catalogue.browse.SortColumn;
import app.vitrine.catalogue.type.value.Availability;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.SelectOption;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.form.Confirmation;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A collection as editors see it, and what they can do to the items that they tick. */
@Named
@RequestScoped
@Route(path = "/admin/catalogue/{collection}", view = "/admin/catalogue/table.xhtml")
public class ItemTablePage extends ItemListPage {
    private static final int PAGE_SIZE = 50;
    private static final String PURGE = "purge";
    private static final String SET = "set/";
    private static final String MARK = "mark/";

    /** Actions that go on to a page of their own. */
    private static final Set<String> PAGES = Set.of(PURGE, "labels", "print");

    @Inject
    private BulkService bulk;

    @Inject
    private Exchange exchange;

    private String action = "";
    private boolean all;
    private @Nullable BulkEditSummary lastEdit;

    public ItemTablePage() {
        super(PAGE_SIZE);
    }

    @Override
    public void load(Address address) {
        super.load(address);
        lastEdit = bulk.history(getCollection()).stream()
                .filter(edit -> !edit.undone())
                .findFirst()
                .orElse(null);
    }

    @Override
    protected Scope scope(Address address) {
        return Scope.shownAt(address);
    }

    public void apply() {
        List<String> ticked = exchange.form().values("ref-item");
        if (!all && ticked.isEmpty()) {
            throw new InvalidException(Message.of("bulk.noneTicked"));
        }
        Address list = exchange.getAddress().without("id");
        if (PAGES.contains(action) || action.startsWith(SET)) {
            // The page's URL holds the selection.
            exchange.redirect(
                    action.equals("print")
                            ? printable(list.with("id", all ? List.of() : ticked))
                            : list.with("id", all ? List.of() : ticked)
                                    .linkAt(getCollection().adminPath() + "/" + action));
            return;
        }
        ItemQuery selected = all
                ? matches().confirmedBy(exchange.form())
                : getQuery().only(ticked.stream().map(Address::parseId).toList());
        exchange.redirect(
                list.link(),
                action.startsWith(MARK)
                        ? bulk.mark(selected, Availability.valueOf(action.substring(MARK.length())))
                        : bulk.applyUndoably(selected, BulkAction.valueOf(action)));
    }

    /** For the buttons in each row, whose value is an item's id and an availability. */
    public void mark() {
        String pressed = exchange.form().value("do-mark");
        ItemQuery item = ItemQuery.of(getCollection(), Scope.ALL)
                .only(List.of(Address.parseId(StringUtils.substringBefore(pressed, " "))));
        Availability availability =
                Availability.named(StringUtils.substringAfter(pressed, " ")).orElseThrow(NotFoundException::new);
        // The item may leave the list, and with it the last page.
        exchange.redirect(
                (getItems().rows().size() > 1
                                ? exchange.getAddress()
                                : exchange.getAddress().without("page"))
                        .link(),
                bulk.mark(item, availability));
    }

    /** The address at which this list is printed. */
    public String printable(Address list) {
        return list.with("show", List.of(getQuery().scope().parameter()))
                .linkAt(getCollection().path() + "/print");
    }

    public List<Availability> getAvailabilities() {
        return getCollection().sells() && getQuery().scope() != Scope.TRASH
                ? List.of(Availability.values())
                : List.of();
    }

    public Confirmation getConfirmation() {
        return matches().confirmation();
    }

    public @Nullable BulkEditSummary getLastEdit() {
        return lastEdit;
    }

    public boolean isAnyLinked() {
        return getItems().rows().stream()
                .anyMatch(item -> !item.trashed() && !item.linkedPictures().isEmpty());
    }

    public boolean isTicked(long id) {
        return exchange.form().values("ref-item").contains(Long.toString(id));
    }

    public List<SelectOption> getActions() {
        if (getQuery().scope() == Scope.TRASH) {
            return List.of(
                    entry(BulkAction.RESTORE),
                    new SelectOption(PURGE, Message.of("bulk.purge").text()));
        }
        List<SelectOption> actions = new ArrayList<>();
        getAvailabilities()
                .forEach(each -> actions.add(new SelectOption(
                        MARK + each, Message.of("bulk.mark." + each).text())));
        Stream.of(BulkAction.PUBLISH, BulkAction.HIDE, BulkAction.TRASH).forEach(each -> actions.add(entry(each)));
        actions.add(new SelectOption("labels", Message.of("labels.title").text()));
        actions.add(new SelectOption("print", Message.of("print.title").text()));
        getCollection().fields().stream()
                .filter(field -> !getCollection().availabilityField().equals(Optional.of(field)))
                .forEach(field -> actions.add(new SelectOption(
                        SET + Address.encode(field.slug()),
                        Message.of("bulk.set", field.label()).text())));
        return actions;
    }

    public List<SortColumn> getColumns() {
        return SortColumn.of(getQuery(), getCollection().cardFields(), exchange.getAddress());
    }

    public List<Scope> getScopes() {
        return Scope.ADMIN;
    }

    private static SelectOption entry(BulkAction action) {
        return new SelectOption(action.name(), action.label());
    }

    public String getAction() {
        return action;
    }

    public void setAction(String action) {
        this.action = action;
    }

    public boolean isAll() {
        return all;
    }

    public void setAll(boolean all) {
        this.all = all;
    }
}
