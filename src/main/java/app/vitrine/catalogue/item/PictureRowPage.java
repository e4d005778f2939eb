package app.vitrine.catalogue.item;

import app.vitrine.catalogue.ItemPicture;
import app.vitrine.media.PictureService;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.form.Form;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** Stores a file that the item form's script sends, and answers with the form's row for it, or with the refusal. */
@Named
@RequestScoped
@Route(path = "/admin/media/row", view = "/admin/catalogue/picture-row.xhtml")
public class PictureRowPage implements Page {
    @Inject
    private PictureService pictures;

    @Inject
    private Exchange exchange;

    private PictureRows.@Nullable Row row;
    private String problem = "";

    @Override
    public void load(Address address) {
        if (exchange.form().state() != Form.State.GENUINE
                || exchange.form().uploads().isEmpty()) {
            problem = Message.of("import.noFile").text();
            return;
        }
        try {
            row = PictureRows.Row.of(
                    ItemPicture.of(pictures.store(exchange.form().uploads().get(0)), ""));
        } catch (InvalidException refused) {
            problem = refused.reason().text();
        }
    }

    public PictureRows.@Nullable Row getRow() {
        return row;
    }

    public String getProblem() {
        return problem;
    }
}
