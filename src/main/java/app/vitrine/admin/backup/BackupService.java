package app.vitrine.admin.backup;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.platform.Roles;
import app.vitrine.platform.backup.Backups;
import app.vitrine.platform.backup.KeptBackup;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.text.Message;
import app.vitrine.site.audit.AuditAction;
import app.vitrine.site.audit.AuditArea;
import app.vitrine.site.audit.AuditLog;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Backups, for admins. None of this waits for the database, as a full or locked one is a good reason to want them. */
@Stateless
@RolesAllowed(Roles.ADMIN)
@TransactionAttribute(SUPPORTS)
public class BackupService {
    @Inject
    private Backups backups;

    @Inject
    private BackupScheduler scheduler;

    @Inject
    private AuditLog audit;

    /**
     * The stored backups and the last failure.
     *
     * @param stored the newest first
     * @param failure empty unless the latest attempt failed
     * @param secondPlace the folder that they are copied to; empty if there is none
     * @param copiedAt when the newest backup there was made
     * @param copyFailure empty unless the latest attempt to copy failed
     * @param damaged the paths of stored files that are damaged
     */
    public record Status(
            List<KeptBackup> stored,
            int dailyKept,
            String failure,
            String secondPlace,
            @Nullable Instant copiedAt,
            boolean sameDisk,
            String copyFailure,
            List<String> damaged) {}

    public Status status() {
        return new Status(
                backups.list(),
                backups.environment().dailyBackups(),
                scheduler.failure().map(Message::text).orElse(""),
                backups.environment().backupCopy().map(Path::toString).orElse(""),
                backups.copiedAt().orElse(null),
                backups.wasCopiedToTheSameDisk(),
                scheduler.copyFailure(),
                backups.damaged());
    }

    /** Returns the number of picture files that are missing from the data folder. */
    public int make() {
        int missing = scheduler.make(KeptBackup.Kind.MANUAL);
        audit.recordLater(AuditArea.BACKUP, AuditAction.CREATED, "");
        return missing;
    }

    public KeptBackup download(String name) {
        KeptBackup backup = backups.list().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(NotFoundException::new);
        audit.recordLater(AuditArea.BACKUP, AuditAction.DOWNLOADED, name);
        return backup;
    }
}
