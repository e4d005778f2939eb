package app.vitrine.transfer.files;

import static app.vitrine.platform.text.JsonFactory.JSON;
import static java.nio.charset.StandardCharsets.UTF_8;

import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.form.Form;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObjectBuilder;
import java.io.IOException;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Answers the import page's script in JSON. The script announces its files, asks whether the disk has room for those
 * that are wanted, and then sends each.
 */
@RequestScoped
@Route(path = "/admin/imports/files")
public class BatchPage implements Page {
    @Inject
    private BatchService batches;

    @Inject
    private IntakeService intake;

    @Inject
    private Exchange exchange;

    @Override
    public void load(Address address) throws IOException {
        Form form = exchange.form();
        if (form.state() == Form.State.RESUMED) {
            // A login leads back here if it ran out while files were being sent.
            exchange.redirect("/admin/imports");
            return;
        }
        JsonObjectBuilder answer = JSON.createObjectBuilder();
        try {
            answer.add("wanted", JSON.createArrayBuilder(handle(form)));
        } catch (InvalidException refused) {
            answer.add("problem", refused.first().text());
        }
        exchange.send("application/json").write(answer.build().toString().getBytes(UTF_8));
    }

    private List<Integer> handle(Form form) {
        if (form.state() != Form.State.GENUINE) {
            throw new InvalidException(Message.of("form.expired"));
        }
        String batch = StringUtils.left(form.value("ref-batch"), 64);
        List<BatchService.Offer> offers =
                form.values("ref-file").stream().map(BatchPage::offer).toList();
        if (offers.isEmpty()) {
            intake.requireRoom(
                    NumberUtils.toLong(form.value("ref-count")), NumberUtils.toLong(form.value("ref-bytes")));
            return List.of();
        }
        if (form.uploads().isEmpty()) {
            return batches.announce(batch, offers);
        }
        batches.receive(batch, offers.get(0), form.uploads().get(0));
        return List.of();
    }

    /** The size, the time of change and the path, with spaces between. */
    private static BatchService.Offer offer(String text) {
        String[] parts = text.split(" ", 3);
        if (parts.length < 3) {
            throw new InvalidException(Message.of("error.400.upload"));
        }
        return new BatchService.Offer(parts[2], NumberUtils.toLong(parts[0]), NumberUtils.toLong(parts[1]));
    }
}
