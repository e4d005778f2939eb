package app.vitrine.platform.database;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The transaction that has the one write connection just now, so that those who wait for it can be told why. It is
 * static because the container creates the connections.
 */
public final class WriteLock {
    private static volatile @Nullable Holder holder;

    private static final class Holder {
        private final Thread thread = Thread.currentThread();
        private final long sinceNanos = System.nanoTime();
        private final CountDownLatch released = new CountDownLatch(1);
        private volatile Supplier<String> description = () -> "";
    }

    private WriteLock() {}

    static void taken() {
        holder = new Holder();
    }

    static void released() {
        Holder current = holder;
        if (current != null) {
            holder = null;
            current.released.countDown();
        }
    }

    /** Says what this thread's transaction is doing, if it has the lock. */
    public static void describe(Supplier<String> description) {
        Holder current = holder;
        if (current != null && current.thread.equals(Thread.currentThread())) {
            current.description = description;
        }
    }

    /**
     * Waits until the present transaction ends or has lasted for {@code patience}. In the second case it returns what
     * that transaction is doing, which may be an empty string.
     */
    public static Optional<String> heldLongerThan(Duration patience) {
        Holder current = holder;
        try {
            if (current == null
                    || current.released.await(
                            patience.toNanos() - (System.nanoTime() - current.sinceNanos), TimeUnit.NANOSECONDS)) {
                return Optional.empty();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        return Optional.of(current.description.get());
    }
}
