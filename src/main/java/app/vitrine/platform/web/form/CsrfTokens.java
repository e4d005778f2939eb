package app.vitrine.platform.web.form;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.platform.config.Environment;
import app.vitrine.platform.config.Tokens;
import app.vitrine.platform.problem.ForbiddenException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.http.Address;
import app.vitrine.platform.web.http.Cookies;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;

/**
 * Stops cross-site request forgery twice over: the browser must not report another origin, and the form must carry a
 * token derived from a cookie that other sites cannot read. That cookie is the login's where there is one, so planting
 * a cookie from a sibling domain gains nothing.
 */
@ApplicationScoped
public class CsrfTokens {
    static final String FIELD = "csrf";

    @Inject
    private Cookies cookies;

    @Inject
    private Environment environment;

    /** The token is salted anew for each page, which defeats guessing it from compressed sizes (BREACH). */
    public String issue(HttpServletRequest request, HttpServletResponse response) {

        return sign(Tokens.random(), secret(request).orElseGet(() -> cookies.browserKey(request, response)));
    }

    /** Throws {@link ForbiddenException} if another site made the browser send it. */
    public Form receive(HttpServletRequest request) {
        if (isCrossOrigin(request)) {
            throw new ForbiddenException(Message.of("error.403.crossSite"));
        }
        Form form = FormReader.read(request, environment.data().uploads(), Form.State.EXPIRED);
        return hasValidToken(form, request) ? new Form(form.fields(), form.uploads(), Form.State.GENUINE) : form;
    }

    /** Whether the form comes from a page that the request's browser was given. */
    public boolean hasValidToken(Form form, HttpServletRequest request) {
        String token = form.value(FIELD);
        String salt = token.substring(0, Math.max(token.indexOf('.'), 0));
        return secret(request)
                .filter(secret -> Tokens.same(token, sign(salt, secret)))
                .isPresent();
    }

    /** Why a form came without a valid token. Over plain HTTP, browsers drop the Secure cookies of an HTTPS site. */
    public Message whyExpired(HttpServletRequest request, Address address) {
        boolean plainHttp = environment.isHttps()
                && secret(request).isEmpty()
                && !requireNonNullElse(request.getHeader("Origin"), "").startsWith("https:");
        return plainHttp
                ? Message.of("form.plainHttp", environment.url("") + address.link())
                : Message.of("form.expired");
    }

    boolean isCrossOrigin(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        // Browsers send the header above only over HTTPS and to localhost.
        String origin = request.getHeader("Origin");
        return origin != null
                && !origin.endsWith("://" + request.getHeader("Host"))
                && !(environment.url("") + "/").startsWith(origin + "/");
    }

    private Optional<String> secret(HttpServletRequest request) {
        return cookies.read(request, Cookies.Name.LOGIN).or(() -> cookies.read(request, Cookies.Name.BROWSER));
    }

    private static String sign(String salt, String secret) {
        return salt + "." + Tokens.hash(salt + "." + secret);
    }
}
