package app.vitrine.catalogue.view;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** Whether staff are looking at a list or an item as a visitor or a member does, for the views. */
@Named
@RequestScoped
public class Preview {
    @Inject
    private Catalogue catalogue;

    @Inject
    private Exchange exchange;

    public boolean isActive() {
        return isStaff()
                && !exchange.getAddress()
                        .parameter(CollectionDefinition.PREVIEW)
                        .isEmpty();
    }

    /** To staff in their own view, which also has their buttons. */
    public boolean isOffered() {
        return isStaff() && !isActive();
    }

    public Visibility getAudience() {
        Address address = exchange.getAddress();
        return catalogue.collectionAt(address).onSite(address).reader().audience();
    }

    /** The same page as a "visitor" or a "member" sees it, or for an empty string as staff do. */
    public String link(String reader) {
        Address address = exchange.getAddress();
        return address.with(CollectionDefinition.PREVIEW, reader.isEmpty() ? List.of() : List.of(reader))
                .onPage(address.page());
    }

    private boolean isStaff() {
        return catalogue.audience() == Visibility.STAFF;
    }
}
