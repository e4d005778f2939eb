package app.vitrine.transfer.items.history;

import app.vitrine.catalogue.Catalogue;
import app.vitrine.platform.web.Exchange;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** Leads from a collection that is not published yet to the report of the import that filled it. */
@Named
@RequestScoped
public class LatestImport {
    @Inject
    private ImportHistoryService history;

    @Inject
    private Catalogue catalogue;

    @Inject
    private Exchange exchange;

    private String path;

    @PostConstruct
    void load() {
        path = history.latestInto(catalogue.collectionAt(exchange.getAddress()))
                .map(id -> ImportSummary.path(id))
                .orElse("");
    }

    /** Empty if the collection has had no import. */
    public String getPath() {
        return path;
    }
}
