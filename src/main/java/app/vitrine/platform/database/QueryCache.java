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
    private static final int MAX_SMALL_ANSWERS = 20_000;

    private final Cache<Object, Slot> slots = cacheOf(MAX_ANSWERS);
    private final Cache<Object, Slot> smallSlots = cacheOf(MAX_SMALL_ANSWERS);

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
     * The result must be immutable, and depend only on the key and on the {@link TableGroup}s that {@code work} reads.
     * Inside a transaction the cache is bypassed, as it cannot know of uncommitted changes.
     */
    public <T> T get(Object question, Supplier<T> work) {
        return get(slots, question, work);
    }

    /** The same for results of a few bytes, of which there are too many to compete with the others. */
    public <T> T getSmall(Object question, Supplier<T> work) {
        return get(smallSlots, question, work);
    }

    private static Cache<Object, Slot> cacheOf(int size) {
        return Caffeine.newBuilder().maximumSize(size).executor(Runnable::run).build();
    }

    @SuppressWarnings("unchecked") // Only the same question stores under a key.
    private <T> T get(Cache<Object, Slot> cache, Object question, Supplier<T> work) {
        if (transactions.getTransactionKey() != null) {
            return work.get();
        }
        Slot slot = cache.get(question, any -> new Slot());
        Answer answer = slot.answer;
        if (answer == null || !version.isCurrent(answer.stamp())) {
            answer = refresh(slot, work);
        }
        Reads.add(answer.stamp().groups());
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
