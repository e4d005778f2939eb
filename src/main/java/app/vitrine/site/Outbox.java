package app.vitrine.site;

import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.web.Client;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import jakarta.mail.MessagingException;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;

/** Sends letters in the background, and tries again. They wait in memory only, as their links must not be stored. */
@ApplicationScoped
public class Outbox {
    private static final Logger LOG = Logger.getLogger(Outbox.class.getName());
    private static final List<Integer> WAIT_SECONDS = List.of(0, 3, 15, 60, 300, 1200);

    @Resource
    private ManagedScheduledExecutorService executor;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private Audit audit;

    void post(@Observes(during = TransactionPhase.AFTER_SUCCESS) Letter letter) {
        schedule(letter, 0);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The task deals with its own failure.
    private void schedule(Letter letter, int attempt) {
        executor.schedule(Client.handOver(() -> send(letter, attempt)), WAIT_SECONDS.get(attempt), TimeUnit.SECONDS);
    }

    private void send(Letter letter, int attempt) {
        try {
            letter.send();
        } catch (MessagingException | IOException | RuntimeException failure) {
            LOG.info(() -> "A mail could not be sent: " + failure);
            if (attempt + 1 < WAIT_SECONDS.size()) {
                schedule(letter, attempt + 1);
            } else {
                transaction.run(() ->
                        audit.recordAs("", Area.SETTINGS, Act.MAIL_FAILED, letter.to() + ": " + failure.getMessage()));
            }
        }
    }
}
