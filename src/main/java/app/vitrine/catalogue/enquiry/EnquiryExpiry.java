package app.vitrine.catalogue.enquiry;

import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.servlet.ServletContext;
import java.time.Duration;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Deletes the enquiries whose time is up, a minute after the start and then every hour. */
@ApplicationScoped
public class EnquiryExpiry {
    private static final Logger LOG = Logger.getLogger(EnquiryExpiry.class.getName());

    @Resource
    private ManagedScheduledExecutorService executor;

    @Inject
    private InboxService inbox;

    private @Nullable ScheduledFuture<?> watch;

    void start(@Observes @Initialized(ApplicationScoped.class) ServletContext context) {
        watch = executor.scheduleWithFixedDelay(
                this::delete, 1, Duration.ofHours(1).toMinutes(), TimeUnit.MINUTES);
    }

    @PreDestroy
    void stop() {
        if (watch != null) {
            watch.cancel(true);
        }
    }

    /** Catches everything: an exception would cancel the schedule. */
    private void delete() {
        try {
            inbox.deleteExpired();
        } catch (RuntimeException e) {
            LOG.log(Level.INFO, "Deleting old enquiries will be tried again in an hour", e);
        }
    }
}
