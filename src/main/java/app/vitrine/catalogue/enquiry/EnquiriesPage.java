package app.vitrine.catalogue.enquiry;

import app.vitrine.platform.database.Slice;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** The new enquiries or the answered ones, and what editors do to those that they tick. */
@Named
@RequestScoped
@Route(path = "/admin/enquiries", view = "/admin/enquiries.xhtml")
public class EnquiriesPage implements Page {
    @Inject
    private EnquiryService service;

    @Inject
    private Exchange exchange;

    @Inject
    private InboxService inbox;

    private boolean answered;
    private boolean mailsNobody;
    private Slice<EnquirySummary> enquiries;

    @Override
    public void load(Address address) {
        answered = address.parameter("show").equals("answered");
        enquiries = service.list(answered, address.page());
        mailsNobody = inbox.mailsNobody();
    }

    public void move() {
        finish(Message.of(
                answered ? "enquiries.reopened" : "enquiries.closed", service.setAnswered(ticked(), !answered)));
    }

    public void delete() {
        finish(Message.of("enquiries.deleted", service.delete(ticked())));
    }

    private List<Long> ticked() {
        return exchange.form().values("ref-enquiry").stream()
                .map(Address::parseId)
                .toList();
    }

    private void finish(Message done) {
        exchange.redirect(exchange.getAddress().without("page").link(), done);
    }

    public boolean isMailsNobody() {
        return mailsNobody;
    }

    public boolean isAnswered() {
        return answered;
    }

    public Slice<EnquirySummary> getEnquiries() {
        return enquiries;
    }
}
