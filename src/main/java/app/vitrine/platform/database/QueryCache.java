package app.vitrine.platform.database;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Caches the results of frequent or expensive queries until a table that they read changes. Beans that use it on every
 * page inject their service as a {@code Provider}, since injecting an EJB costs a JNDI lookup.
 */
@ApplicationScoped
public class QueryCache {
    private static final int MAX_ANSWERS = 500;

    private final Cache<Object, Slot> slots = Caffeine.newBuilder()
            .maximumSize(MAX_ANSWERS)
            .executor(Runnable::run)
            .build();

    @Inject
    private DataVersion version;

    @Resource
    private TransactionSynchronizationRegistry transactions;

    private record Answer(Reads.Stamp stamp, Object value) {}

    /** Its lock makes concurrent callers share one run of the query. */
    private static final class Slot {
        private volatile @Nullable Answer answer;
    }

    /**
     * The result must be immutable, and depend only on the key and on the {@link Topic}s that {@code work} reads.
     * Inside a transaction the cache is bypassed, as it cannot know of uncommitted changes.
     */
    @SuppressWarnings("unchecked") // Only the same question stores under a key.
    public <T> T get(Object question, Supplier<T> work) {
        if (transactions.getTransactionKey() != null) {
            return work.get();
        }
        Slot slot = slots.get(question, any -> new Slot());
        Answer answer = slot.answer;
        if (answer == null || !version.isCurrent(answer.stamp())) {
            answer = refresh(slot, work);
        }
        Reads.add(answer.stamp().topics());
        return (T) answer.value();
    }

    private Answer refresh(Slot slot, Supplier<?> work) {
        synchronized (slot) {
            Answer answer = slot.answer;
            if (answer == null || !version.isCurrent(answer.stamp())) {
                try (Reads reads = version.record()) {
                    Object value = work.get();
                    answer = new Answer(reads.stamp(), value);
                }
                slot.answer = answer;
            }
            return answer;
        }
    }
}
