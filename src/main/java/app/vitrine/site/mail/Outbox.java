package app.vitrine.site.mail;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedThreadFactory;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import jakarta.servlet.ServletContext;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Delivers queued mail on threads of its own, so that a slow mail server holds up neither other mail nor backups. */
@ApplicationScoped
public class Outbox {
    private static final int THREADS = 8;
    private static final Logger LOG = Logger.getLogger(Outbox.class.getName());

    @Resource
    private ManagedThreadFactory threads;

    @Inject
    private MailDeliveryService delivery;

    private ScheduledExecutorService executor;

    /** Fired in the transaction that stores a mail. */
    public record Queued(long id, Receipt receipt) {}

    @PostConstruct
    void open() {
        executor = Executors.newScheduledThreadPool(THREADS, threads);
    }

    /** Resumes with what an earlier run left unsent. */
    void start(@Observes @Initialized(ApplicationScoped.class) ServletContext context) {
        delivery.queuedIds().forEach(id -> schedule(new Queued(id, new Receipt()), Duration.ZERO));
    }

    void post(@Observes(during = TransactionPhase.AFTER_SUCCESS) Queued mail) {
        schedule(mail, Duration.ZERO);
    }

    @PreDestroy
    void stop() {
        executor.shutdownNow();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The task handles its own failure.
    private void schedule(Queued mail, Duration wait) {
        executor.schedule(() -> deliver(mail), wait.toMillis(), TimeUnit.MILLISECONDS);
    }

    private void deliver(Queued mail) {
        try {
            delivery.deliver(mail.id(), mail.receipt()).ifPresent(wait -> schedule(mail, wait));
        } catch (RuntimeException e) {
            // The server may have taken it already, so retrying while the database fails would send copy after copy.
            LOG.log(Level.WARNING, "A mail stays in the queue until the next start", e);
        }
    }
}
