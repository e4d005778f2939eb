package app.vitrine.catalogue;

import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Address;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Route;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** Gives one field the same value on many items. */
@Named
@RequestScoped
@Route(path = "/admin/catalogue/{collection}/set/{field}", view = "/admin/catalogue/set.xhtml")
public class SetFieldPage extends SelectionPage {
    @Inject
    private BulkService bulk;

    @Inject
    private Exchange exchange;

    private FieldInput input;

    @Override
    public void load(Address address) {
        super.load(address);
        input = new FieldInput(
                getSelection().collection().field(address.variable("field")).orElseThrow(NotFoundException::new),
                List.of());
    }

    @Override
    Scope scope(Address address) {
        return Scope.shownAt(address);
    }

    public void save() {
        int changed = bulk.setField(getSelection(), input.getField(), input.typed());
        exchange.redirect(
                getBack(),
                Message.of(
                        input.typed().stream().allMatch(String::isBlank) ? "bulk.set.cleared" : "bulk.set.done",
                        input.getField().label(),
                        getSelection().collection().words().count(changed)));
    }

    public FieldInput getInput() {
        return input;
    }
}
