package app.vitrine.platform.web.cache;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.platform.database.Reads;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PageStoreTest {
    private static CachedPage page(int bytes) {
        byte[] body = new byte[bytes];
        new Random(bytes).nextBytes(body);
        return new CachedPage("text/html", body, new Reads.Stamp(1, 1));
    }

    /** Lets eight ask while the first is still rendering, and gives how many rendered. */
    private static int renderings(Optional<CachedPage> result, boolean current) throws InterruptedException {
        PageStore store = new PageStore(100_000, stamp -> current);
        CompletableFuture<Optional<CachedPage>> rendered = new CompletableFuture<>();
        AtomicInteger renderings = new AtomicInteger();
        List<Optional<CachedPage>> answers = Collections.synchronizedList(new ArrayList<>());
        List<Thread> threads = Stream.generate(() ->
                        new Thread(new FutureTask<>(() -> answers.add(store.fill("/", () -> {
                            renderings.incrementAndGet();
                            return rendered.join();
                        })))))
                .limit(8)
                .toList();
        for (Thread thread : threads) {
            thread.start();
            while (thread.getState() != Thread.State.WAITING) {
                Thread.onSpinWait();
            }
        }
        rendered.complete(result);
        for (Thread thread : threads) {
            thread.join();
        }
        assertThat(answers).hasSize(8).containsOnly(result);
        return renderings.get();
    }

    @Test
    void aMissingPageIsRenderedOnceHoweverManyAskForIt() throws InterruptedException {
        assertThat(renderings(Optional.of(page(10)), true)).isOne();
    }

    @Test
    void aPageThatACommitHasOvertakenIsNotShared() throws InterruptedException {
        assertThat(renderings(Optional.of(page(10)), false)).isEqualTo(8);
    }

    @Test
    void aPageThatIsNotForStoringIsRenderedForEach() throws InterruptedException {
        assertThat(renderings(Optional.empty(), true)).isEqualTo(8);
    }

    @Test
    void itHoldsNoMoreThanItsBytes() throws Exception {
        PageStore store = new PageStore(100_000, stamp -> true);
        for (int number = 0; number < 100; number++) {
            store.fill("/" + number, () -> Optional.of(page(10_000)));
        }

        assertThat(IntStream.range(0, 100)
                        .filter(number -> store.find("/" + number) != null)
                        .count())
                .isBetween(1L, 9L);
    }

    @Test
    void aResponseThatSetsACookieIsNeverStored() {
        assertThat(Stream.of(false, true)
                        .map(setsCookie -> (HttpServletResponse) Proxy.newProxyInstance(
                                getClass().getClassLoader(),
                                new Class<?>[] {HttpServletResponse.class},
                                (proxy, method, arguments) -> Map.of(
                                                "getStatus", 200, "getHeader", "no-cache", "containsHeader", setsCookie)
                                        .get(method.getName())))
                        .map(PageCache::isStorable))
                .containsExactly(true, false);
    }
}
