package app.vitrine.admin.backup;

import static java.util.Objects.requireNonNull;

import app.vitrine.platform.backup.BackupFile;
import app.vitrine.platform.backup.KeptBackup;
import app.vitrine.platform.backup.StoredFile;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import app.vitrine.platform.web.http.FileResponse;
import app.vitrine.transfer.Job;
import app.vitrine.transfer.Jobs;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lists the backups, makes one, and downloads one. */
@Named
@RequestScoped
@Route(
        path = {"/admin/backups", "/admin/backups/{file}"},
        view = "/admin/backups.xhtml")
public class BackupsPage implements Page {
    @Inject
    private BackupService backups;

    @Inject
    private Jobs jobs;

    @Inject
    private Exchange exchange;

    private final Map<KeptBackup, Long> sizes = new HashMap<>();
    private BackupService.Status status;

    @Override
    public void load(Address address) throws IOException {
        status = backups.status();
        if (address.has("file")) {
            KeptBackup backup = backups.download(address.variable("file"));
            List<StoredFile> files = BackupFile.filesOf(backup.file());
            if (files.isEmpty()) {
                exchange.download("vitrine-" + backup.name(), "application/zip", backup.file());
            } else {
                exchange.download("vitrine-" + backup.name(), "application/zip");
                FileResponse.send(exchange.request(), exchange.response(), new WholeBackup(backup, files));
            }
        } else {
            status.stored().forEach(backup -> sizes.put(backup, backup.bytes()));
        }
    }

    public void make() {
        jobs.start(Message.of("backups.job"), progress -> {
            progress.begin(Message.of("backups.job"), 0);
            int missing = backups.make();
            return new Job.Outcome(
                    "/admin/backups",
                    missing == 0 ? Message.of("backups.done") : Message.of("backups.incomplete", missing));
        });
    }

    /** Of its download, roughly. */
    public long bytesOf(KeptBackup backup) {
        return requireNonNull(sizes.get(backup));
    }

    public BackupService.Status getStatus() {
        return status;
    }
}
