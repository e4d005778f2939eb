package app.vitrine.catalogue.paper;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.io.IOException;

/** A label sheet's measures as a style sheet, since the content policy allows no style inside a page. */
@RequestScoped
@Route(path = "/admin/label-sheets/{sheet}")
public class LabelStylePage implements Page {
    @Inject
    private Exchange exchange;

    @Override
    public void load(Address address) throws IOException {
        LabelSheet sheet = LabelSheet.named(address.variable("sheet")).orElseThrow(NotFoundException::new);
        exchange.send("text/css;charset=UTF-8").write(sheet.styleSheet().getBytes(UTF_8));
    }
}
