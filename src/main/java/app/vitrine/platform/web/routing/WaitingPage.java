package app.vitrine.platform.web.routing;

import app.vitrine.platform.database.WriteLock;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.form.PendingForms;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Optional;

/** Says what a form waits for. It reloads itself, without a script, and sends the form on when its turn has come. */
@Named
@RequestScoped
@Route(path = "/waiting/{form}", view = "/waiting.xhtml")
public class WaitingPage implements Page {
    @Inject
    private WaitingForms waitingForms;

    @Inject
    private PendingForms pendingForms;

    @Inject
    private Exchange exchange;

    private String work = "";

    @Override
    public void load(Address address) {
        String id = address.variable("form");
        WaitingForms.Waiting waiting = waitingForms
                .find(id, exchange.request())
                .orElseThrow(() -> new NotFoundException(Message.of("waiting.gone")));
        Optional<String> busy = WriteLock.heldLongerThan(WaitingForms.PATIENCE);
        if (busy.isPresent()) {
            work = busy.get();
            exchange.response().setHeader("Refresh", "2");
        } else {
            waitingForms.remove(id);
            pendingForms.keep(waiting.address().path(), waiting.form(), exchange.request(), exchange.response());
            exchange.redirect(waiting.address().link());
        }
    }

    public String getWork() {
        return work;
    }
}
