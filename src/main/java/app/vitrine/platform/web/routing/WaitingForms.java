package app.vitrine.platform.web.routing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.vitrine.platform.config.Tokens;
import app.vitrine.platform.database.WriteLock;
import app.vitrine.platform.web.form.CsrfTokens;
import app.vitrine.platform.web.form.Form;
import app.vitrine.platform.web.http.Address;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Optional;

/**
 * Holds a form while a long transaction, such as an import, has the database. Its sender sees {@link WaitingPage}
 * meanwhile, instead of a request that hangs.
 */
@ApplicationScoped
public class WaitingForms {
    static final Duration PATIENCE = Duration.ofSeconds(3);
    private static final int MAX_CHARACTERS = 8_000_000;

    /** Its page asks every two seconds, or every minute in a background tab. */
    private final Cache<String, Waiting> forms = Caffeine.newBuilder()
            .expireAfterAccess(Duration.ofMinutes(15))
            .maximumWeight(MAX_CHARACTERS)
            .<String, Waiting>weigher((id, waiting) -> waiting.form().weight())
            .<String, Waiting>evictionListener(
                    (id, waiting, cause) -> requireNonNull(waiting).form().discardUploads())
            .executor(Runnable::run)
            .build();

    @Inject
    private CsrfTokens csrfTokens;

    record Waiting(Address address, Form form) {}

    /**
     * Returns the path of the form's waiting page, or nothing if it can run now. A script's request is never held, as
     * it could not use that page.
     */
    public Optional<String> holdIfBusy(Address address, Form form, HttpServletRequest request) {
        boolean wantsPage = requireNonNullElse(request.getHeader("Accept"), "").startsWith("text/html");
        if (form.state() != Form.State.GENUINE
                || !wantsPage
                || WriteLock.heldLongerThan(PATIENCE).isEmpty()) {
            return Optional.empty();
        }
        String id = Tokens.random();
        forms.put(id, new Waiting(address, form));
        return Optional.of("/waiting/" + id);
    }

    /** Only for the browser that sent it. Otherwise a link could make an admin send somebody else's form. */
    Optional<Waiting> find(String id, HttpServletRequest request) {
        return Optional.ofNullable(forms.getIfPresent(id))
                .filter(waiting -> csrfTokens.hasValidToken(waiting.form(), request));
    }

    void remove(String id) {
        forms.invalidate(id);
    }
}
