package app.vitrine.platform.web.routing;

import app.vitrine.platform.config.Tokens;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.form.Form;
import app.vitrine.platform.web.http.Cookies;
import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

/**
 * Answers a form that is sent again with the redirect of the first. Otherwise a post would be published twice, or an
 * edit would conflict with itself. Each rendered page has its own CSRF token, so only a repeat from the same page
 * matches, and only of the last form that it sent: going back to earlier values is a change.
 */
@ApplicationScoped
public class DuplicateSubmits {
    private static final int MAX_FORMS = 10_000;
    private static final List<String> HEADERS = List.of("Location", "Set-Cookie", "Cache-Control");

    /**
     * By page. An entry starts to age when its form is answered, and outlasts the longest wait for the database, after
     * which {@link SentFormService} knows of it.
     */
    private final AsyncCache<String, Answer> recent = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofMinutes(20))
            .maximumSize(MAX_FORMS)
            .executor(Runnable::run)
            .buildAsync();

    @Inject
    private SentFormService sentForms;

    @Inject
    private Exchange exchange;

    @Inject
    private Cookies cookies;

    /** A form's digest, and the headers of its redirect. */
    private record Answer(String form, Map<String, List<String>> headers) {}

    /** Answers a form. */
    interface Handler {
        void run() throws ServletException, IOException;
    }

    void once(Form form, Handler handler) throws ServletException, IOException {
        String page = Tokens.hash(exchange.getAddress().link() + form.token());
        String digest = form.digest();
        CompletableFuture<Answer> own = new CompletableFuture<>();
        CompletableFuture<Answer> previous = recent.asMap().put(page, own);
        Answer answer = previous == null ? null : previous.join();
        try {
            if (answer != null && answer.form().equals(digest)) {
                repeat(answer);
            } else if (answer != null || !answerLateRepeat(page, digest)) {
                handler.run();
                answer = remember(page, digest).orElse(answer);
            }
        } finally {
            // Null, after a form that was refused and so changed nothing, removes the entry.
            own.complete(answer);
        }
    }

    private void repeat(Answer first) {
        exchange.response().setStatus(HttpServletResponse.SC_SEE_OTHER);
        first.headers()
                .forEach((name, values) ->
                        values.forEach(value -> exchange.response().addHeader(name, value)));
    }

    private boolean answerLateRepeat(String page, String digest) {
        sentForms.redirectOf(page, digest).ifPresent(path -> exchange.redirect(path, Message.of("form.sentBefore")));
        return exchange.isAnswered();
    }

    private Optional<Answer> remember(String page, String digest) {
        HttpServletResponse response = exchange.response();
        if (response.getStatus() != HttpServletResponse.SC_SEE_OTHER) {
            return Optional.empty();
        }
        // A form that logs in must run again to give its cookie, and it stores nothing that could double.
        if (!cookies.setsCredential(exchange.request(), response)) {
            sentForms.add(
                    page,
                    digest,
                    response.getHeader("Location")
                            .substring(exchange.request().getContextPath().length()));
        }
        return Optional.of(new Answer(
                digest,
                HEADERS.stream()
                        .collect(Collectors.toMap(name -> name, name -> List.copyOf(response.getHeaders(name))))));
    }
}
