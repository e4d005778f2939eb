package app.vitrine.admin.backup;

import app.vitrine.platform.backup.Backup;
import app.vitrine.platform.backup.Backups;
import app.vitrine.platform.backup.KeptBackup;
import app.vitrine.platform.config.DataFolder;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.Outage;
import app.vitrine.platform.text.Message;
import app.vitrine.site.SiteService;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Makes the daily backup and those that are asked for, and remembers why the latest failed if it did. */
@ApplicationScoped
public class BackupScheduler {
    private static final Logger LOG = Logger.getLogger(BackupScheduler.class.getName());

    @Resource
    private ManagedScheduledExecutorService executor;

    @Inject
    private Backups backups;

    @Inject
    private SiteService sites;

    private @Nullable ScheduledFuture<?> watch;
    private volatile @Nullable Message failure;
    private volatile String copyFailure = "";

    /** Checks every hour, which suits a machine that is off at night, and retries after a failure. */
    void start(@Observes @Initialized(ApplicationScoped.class) ServletContext context) {
        watch = executor.scheduleWithFixedDelay(
                this::makeDaily, 1, Duration.ofHours(1).toMinutes(), TimeUnit.MINUTES);
    }

    @PreDestroy
    void stop() {
        if (watch != null) {
            watch.cancel(true);
        }
    }

    /** Returns the number of missing picture files. Throws {@link InvalidException} with the reason for a failure. */
    int make(KeptBackup.Kind kind) {
        try {
            int missing = backups.make(kind).size();
            failure = null;
            backups.checkForRot(kind == KeptBackup.Kind.MANUAL);
            copy();
            return missing;
        } catch (IOException e) {
            LOG.log(Level.WARNING, "A backup failed", e);
            Message reason = Message.of(
                    "backups.failed",
                    e instanceof Backup.NoRoomException || Outage.behind(e).equals(Optional.of(Outage.FULL))
                            ? Message.of("backups.noRoom").text()
                            : "(" + DataFolder.reason(e) + ")");
            failure = reason;
            throw new InvalidException(reason);
        }
    }

    Optional<Message> failure() {
        return Optional.ofNullable(failure);
    }

    /** Empty unless the latest attempt failed. */
    String copyFailure() {
        return copyFailure;
    }

    private void copy() {
        try {
            backups.copy();
            copyFailure = "";
        } catch (IOException e) {
            LOG.log(copyFailure.isEmpty() ? Level.WARNING : Level.FINE, "The backup could not be copied", e);
            copyFailure = DataFolder.reason(e);
        }
    }

    /** Catches everything: an exception would cancel the schedule. */
    private void makeDaily() {
        try {
            if (backups.isDailyDue() && sites.settings().isPresent()) {
                make(KeptBackup.Kind.DAILY);
            } else {
                copy();
            }
        } catch (RuntimeException e) {
            LOG.log(Level.INFO, "The daily backup will be tried again in an hour", e);
        }
    }
}
