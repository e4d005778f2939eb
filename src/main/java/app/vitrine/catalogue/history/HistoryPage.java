package app.vitrine.catalogue.history;

import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.form.Form;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** An item's changes, each with a button that goes back to before it. */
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

    @Override
    public void load(Address address) {
        history = service.of(catalogue.collectionAt(address), address.id());
    }

    public void goBack() {
        ItemSummary item = history.item().summary();
        Form form = exchange.form();
        service.goBack(
                item.collection(),
                item.id(),
                Address.parseId(form.value("ref-version")),
                Address.parseId(form.value("do-goBack")));
        exchange.redirect(exchange.getAddress().link(), Message.of("history.wentBack"));
    }

    public HistoryService.History getHistory() {
        return history;
    }
}
