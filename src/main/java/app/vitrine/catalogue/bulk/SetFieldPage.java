package app.vitrine.catalogue.bulk;

import app.vitrine.catalogue.browse.Scope;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldInput;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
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
    private TermService terms;

    @Inject
    private Exchange exchange;

    private FieldInput input;

    @Override
    public void load(Address address) {
        super.load(address);
        FieldDefinition field = collection().field(address.variable("field")).orElseThrow(NotFoundException::new);
        input = new FieldInput(field, List.of(), terms.suggestions(field));
    }

    @Override
    Scope scope(Address address) {
        return Scope.shownAt(address);
    }

    public void save() {
        input.requireRoomFor(exchange.form());
        exchange.redirect(getBack(), bulk.setField(confirmedBy(exchange.form()), input.getField(), input.typed()));
    }

    public FieldInput getInput() {
        return input;
    }
}
