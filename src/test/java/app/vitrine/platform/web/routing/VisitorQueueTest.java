package app.vitrine.platform.web.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.web.http.BufferedResponse;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The queue, with requests that only record what is done to them. A page "takes long" by sending the next request. */
class VisitorQueueTest {
    private final VisitorQueue queue = new VisitorQueue();

    /** Stands for a request, its response and its asynchronous context. */
    private final class Visit implements InvocationHandler {
        private final HttpServletRequest request = standIn(HttpServletRequest.class);
        private final HttpServletResponse response = standIn(HttpServletResponse.class);
        private final Map<Object, Object> set = new HashMap<>();
        private DispatcherType dispatch = DispatcherType.REQUEST;
        private boolean rendered;

        @Override
        public Object invoke(Object self, Method method, Object[] arguments) {
            switch (method.getName()) {
                case "setHeader" -> set.put(arguments[0], arguments[1]);
                case "setStatus" -> set.put("status", arguments[0]);
                case "dispatch" -> dispatch = DispatcherType.ASYNC;
                default -> {
                    return Map.<String, Supplier<Object>>of(
                                    "getDispatcherType", () -> dispatch,
                                    "startAsync", () -> standIn(AsyncContext.class),
                                    "getOutputStream", () -> new BufferedResponse(response).getOutputStream())
                            .getOrDefault(method.getName(), () -> null)
                            .get();
                }
            }
            return null;
        }

        private <T> T standIn(Class<T> type) {
            return type.cast(Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {type}, this));
        }

        Visit ask(Runnable meanwhile) {
            assertThatCode(() -> queue.answer(request, response, target -> {
                        rendered = true;
                        meanwhile.run();
                    }))
                    .doesNotThrowAnyException();
            return this;
        }

        Visit ask() {
            return ask(() -> {});
        }

        /** Asks again on another thread, as the container does, and returns once that waits. */
        Thread waitInLine() {
            assertThat(dispatch).isEqualTo(DispatcherType.ASYNC);
            Thread thread = new Thread(this::ask);
            thread.start();
            while (thread.isAlive() && thread.getState() != Thread.State.TIMED_WAITING) {
                Thread.yield();
            }
            return thread;
        }
    }

    private void whileRendering(int pages, Runnable work) {
        assertThat(new Visit().ask(pages == 1 ? work : () -> whileRendering(pages - 1, work)).rendered)
                .isTrue();
    }

    @Test
    void pagesPastTheLimitWaitAndPastTheQueueAreRefused() throws InterruptedException {
        List<Visit> visits = Stream.generate(Visit::new).limit(300).toList();
        List<Thread> threads = new ArrayList<>();
        Visit tooMany = new Visit();
        whileRendering(16, () -> {
            visits.forEach(Visit::ask);
            visits.forEach(visit -> threads.add(visit.waitInLine()));
            tooMany.ask();
            assertThat(visits).noneMatch(visit -> visit.rendered);
        });
        for (Thread thread : threads) {
            thread.join();
        }

        assertThat(visits).allMatch(visit -> visit.rendered);
        assertThat(tooMany.set).containsEntry("status", 503).containsEntry("Retry-After", "5");
    }

    @Test
    void oneThatHasWaitedTooLongIsRefused() {
        Visit late = new Visit();
        whileRendering(16, () -> late.ask().ask());

        assertThat(late.rendered).isFalse();
        assertThat(late.set).containsEntry("status", 503);
    }

    @Test
    void aFailedPageGivesItsTurnBack() {
        Visit failing = new Visit();
        assertThatThrownBy(() -> queue.answer(failing.request, failing.response, response -> {
                    throw new NotFoundException();
                }))
                .isInstanceOf(NotFoundException.class);

        whileRendering(16, () -> assertThat(new Visit().ask().rendered).isFalse());
    }
}
