package app.vitrine.catalogue.history;

import static java.util.Objects.requireNonNull;

import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An item's changes. With {@code ?undo=} or {@code ?restore=} and a change's id, it asks before taking that back. */
@Named
@RequestScoped
@Route(path = "/admin/catalogue/{collection}/{id}/history", view = "/admin/catalogue/history.xhtml")
public class HistoryPage implements Page {
    @Inject
    private Catalogue catalogue;

    @Inject
    private HistoryService service;

    @Inject
    private Exchange exchange;

    private HistoryService.History history;
    private @Nullable Reversal reversal;
    private long changeId;
    private List<Difference> preview = List.of();

    @Override
    public void load(Address address) {
        history = service.of(catalogue.collectionAt(address), address.id());
        reversal = Stream.of(Reversal.values())
                .filter(each -> address.query().containsKey(each.parameter()))
                .findFirst()
                .orElse(null);
        if (reversal != null) {
            changeId = Address.parseId(address.parameter(reversal.parameter()));
            preview = service.preview(history.item(), reversal, changeId);
        }
    }

    public void confirm() {
        ItemSummary item = history.item().summary();
        long version = Address.parseId(exchange.form().value("ref-version"));
        service.reverse(item.collection(), item.id(), version, requireNonNull(reversal), changeId);
        exchange.redirect(exchange.getAddress().bare(), Message.of("history.wentBack"));
    }

    public HistoryService.History getHistory() {
        return history;
    }

    public @Nullable Reversal getReversal() {
        return reversal;
    }

    public List<Difference> getPreview() {
        return preview;
    }
}
