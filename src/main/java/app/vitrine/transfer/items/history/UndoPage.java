package app.vitrine.transfer.items.history;

import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import app.vitrine.transfer.Job;
import app.vitrine.transfer.Jobs;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** Asks before an import is undone. */
@Named
@RequestScoped
@Route(path = "/admin/imports/{id}/undo", view = "/admin/imports/undo.xhtml")
public class UndoPage implements Page {
    @Inject
    private ImportHistoryService history;

    @Inject
    private UndoService undoing;

    @Inject
    private Jobs jobs;

    private ImportSummary summary;
    private long edited;
    private List<String> editedTitles;

    @Override
    public void load(Address address) {
        summary = history.get(address.id());
        edited = undoing.countEdited(address.id());
        editedTitles = undoing.firstEdited(summary);
    }

    public void undo() {
        jobs.start(
                Message.of("import.job.undo", summary.filename()),
                progress -> new Job.Outcome(
                        summary.path(), Message.of("import.undone", undoing.undo(summary.id(), progress))));
    }

    public ImportSummary getSummary() {
        return summary;
    }

    public long getEdited() {
        return edited;
    }

    public List<String> getEditedTitles() {
        return editedTitles;
    }
}
