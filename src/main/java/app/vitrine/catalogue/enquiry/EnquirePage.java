package app.vitrine.catalogue.enquiry;

import app.vitrine.account.security.SpamGuard;
import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.item.ItemService;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** The form with which anyone asks about an item, or writes to the site. */
@Named
@RequestScoped
@Route(
        path = {"/catalogue/{collection}/{id}/enquire", "/contact"},
        view = "/catalogue/enquire.xhtml")
public class EnquirePage implements Page {
    @Inject
    private Catalogue catalogue;

    @Inject
    private ItemService items;

    @Inject
    private EnquiryService enquiries;

    @Inject
    private InboxService inbox;

    @Inject
    private Exchange exchange;

    private @Nullable ItemSummary item;
    private int keptDays;
    private String name = "";
    private String email = "";
    private String phone = "";
    private String message = "";

    @Override
    public void load(Address address) {
        if (address.has("id")) {
            item = items.get(catalogue.collectionAt(address).onSite(address), address.id())
                    .summary();
        }
        enquiries.requireOpen(item);
        keptDays = inbox.keptDays();
    }

    public void send() {
        SpamGuard.requireEmptyTrap(exchange.form());
        enquiries.receive(
                item,
                new EnquiryDraft(name, email, phone, message),
                exchange.form().value("ref-proof"));
        exchange.redirect(item == null ? "/" : item.path(), Message.of("enquiry.sent"));
    }

    public @Nullable ItemSummary getItem() {
        return item;
    }

    public int getKeptDays() {
        return keptDays;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getEmail() {
        return email;
    }

    public void setEmail(String email) {
        this.email = email;
    }

    public String getPhone() {
        return phone;
    }

    public void setPhone(String phone) {
        this.phone = phone;
    }

    public String getMessage() {
        return message;
    }

    public void setMessage(String message) {
        this.message = message;
    }
}
