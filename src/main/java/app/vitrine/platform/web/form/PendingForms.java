package app.vitrine.platform.web.form;

import app.vitrine.platform.config.Environment;
import app.vitrine.platform.config.Tokens;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.web.http.Address;
import app.vitrine.platform.web.http.Cookies;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Optional;

/**
 * Holds a form until the same browser is back on the same page: one that arrived after its login had ended, or that had
 * to wait for the database. Anyone can send such a form, so they are held in memory only, within a fixed size.
 */
@ApplicationScoped
public class PendingForms {
    private static final int MAX_CHARACTERS = 8_000_000;

    private final Cache<String, Form> forms = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofDays(1))
            .maximumWeight(MAX_CHARACTERS)
            .<String, Form>weigher((key, form) -> form.weight())
            .executor(Runnable::run)
            .build();

    @Inject
    private Cookies cookies;

    @Inject
    private Environment environment;

    @Inject
    private CsrfTokens csrfTokens;

    /** Returns whether the request held typed text, which is now kept. */
    public boolean keep(HttpServletRequest request, HttpServletResponse response) {
        if (!request.getMethod().equals("POST")
                || csrfTokens.isCrossOrigin(request)
                || FormReader.isTooLarge(request)) {
            return false;
        }
        Form form;
        try {
            form = FormReader.read(request, environment.data().uploads(), Form.State.RESUMED)
                    .withoutSecrets();
        } catch (InvalidException unreadable) {
            return false;
        }
        if (!form.isFacesForm() || form.typed().isEmpty()) {
            return false;
        }
        keep(Address.pathOf(request), form, request, response);
        return true;
    }

    public void keep(String path, Form form, HttpServletRequest request, HttpServletResponse response) {
        forms.put(Tokens.hash(cookies.browserKey(request, response) + path), form);
    }

    /** A form that waits for a login stays until there is one, even if its page is public. */
    public Optional<Form> take(HttpServletRequest request) {
        return cookies.read(request, Cookies.Name.BROWSER)
                .map(browser -> Tokens.hash(browser + Address.pathOf(request)))
                .flatMap(key -> Optional.ofNullable(forms.getIfPresent(key))
                        .filter(form -> form.state() != Form.State.RESUMED || request.getUserPrincipal() != null)
                        .filter(form -> forms.asMap().remove(key, form)));
    }
}
