package app.vitrine.platform.web.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.web.http.BufferedResponse;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.Validate;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The queue, with requests that only record what is done to them. A page "takes long" by sending the next request. */
class VisitorQueueTest {
    private final VisitorQueue queue = new VisitorQueue();
    private final Deque<Visit> dispatched = new ArrayDeque<>();

    /** Stands for a request, its response and its asynchronous context. */
    private final class Visit implements InvocationHandler {
        private final HttpServletRequest request = standIn(HttpServletRequest.class);
        private final HttpServletResponse response = standIn(HttpServletResponse.class);
        private final Map<Object, Object> set = new HashMap<>();
        private AsyncListener listener;
        private boolean rendered;
        /** How often the timeout can be set before the request's thread counts as having returned. */
        private int returnsAfter = 3;

        @Override
        public Object invoke(Object self, Method method, Object[] arguments) {
            switch (method.getName()) {
                case "setAttribute", "setHeader" -> set.put(arguments[0], arguments[1]);
                case "setStatus" -> set.put("status", arguments[0]);
                case "addListener" -> listener = (AsyncListener) arguments[0];
                case "setTimeout" -> Validate.validState(returnsAfter-- > 0);
                case "dispatch" -> {
                    assertThat(returnsAfter)
                            .as("Payara may lose an earlier dispatch")
                            .isNegative();
                    dispatched.add(this);
                }
                default -> {
                    return Map.<String, Supplier<Object>>of(
                                    "getAttribute", () -> set.get(arguments[0]),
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
    }

    @BeforeEach
    void startTheClock() {
        setClock(Duration.ZERO);
    }

    private void setClock(Duration passed) {
        assertThatCode(() -> FieldUtils.writeField(
                        queue, "clock", Clock.fixed(Instant.EPOCH.plus(passed), ZoneOffset.UTC), true))
                .doesNotThrowAnyException();
    }

    private void whileRendering(int pages, Runnable work) {
        assertThat(new Visit().ask(pages == 1 ? work : () -> whileRendering(pages - 1, work)).rendered)
                .isTrue();
    }

    @Test
    void pagesPastTheLimitWaitInOrderAndPastTheQueueAreRefused() {
        List<Visit> visits = new ArrayList<>();
        whileRendering(16, () -> {
            Stream.generate(Visit::new).limit(1001).forEach(visit -> visits.add(visit.ask()));
            assertThat(visits).noneMatch(visit -> visit.rendered);
            assertThat(dispatched).isEmpty();
        });

        assertThat(visits.get(1000).set).containsEntry("status", 503).containsEntry("Retry-After", "5");
        for (Visit visit : visits.subList(0, 1000)) {
            assertThat(dispatched).hasSizeLessThanOrEqualTo(16);
            assertThat(dispatched.remove().ask()).isSameAs(visit).matches(each -> each.rendered);
        }
    }

    @Test
    void oneThatHasWaitedTooLongIsRefused() {
        Visit late = new Visit();
        whileRendering(16, () -> {
            late.ask();
            setClock(Duration.ofSeconds(6));
        });

        assertThat(dispatched.remove().ask().rendered).isFalse();
        assertThat(late.set).containsEntry("status", 503);
    }

    @Test
    void aFailedPageAndAVisitorWhoLeftGiveTheirTurnsBack() throws IOException {
        whileRendering(16, () -> new Visit().ask());
        dispatched.remove().listener.onComplete(null);
        Visit failing = new Visit();
        assertThatThrownBy(() -> queue.answer(failing.request, failing.response, response -> {
                    throw new NotFoundException();
                }))
                .isInstanceOf(NotFoundException.class);

        whileRendering(16, () -> assertThat(new Visit().ask().rendered).isFalse());
    }
}
