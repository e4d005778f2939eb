package app.vitrine.site.mail;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Tells whoever queued a mail how the first attempt to send it went. */
public final class Receipt {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final CompletableFuture<Delivery> outcome = new CompletableFuture<>();

    Receipt() {}

    /** Call it after the transaction that queued the mail: nothing is sent before its commit. */
    public Delivery await() {
        return outcome.completeOnTimeout(Delivery.QUEUED, PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    /** Only the first report counts. */
    void report(Delivery delivery) {
        outcome.complete(delivery);
    }
}
