package app.vitrine.platform.web.http;

import app.vitrine.platform.config.Environment;
import app.vitrine.platform.config.Tokens;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The site's cookies, and the one place that decides their attributes. */
@ApplicationScoped
public class Cookies {
    private static final int UNTIL_BROWSER_CLOSES = -1;

    @Inject
    private Environment environment;

    /** What a cookie is for. */
    public enum Name {
        /** The login's token. */
        LOGIN,
        /** A random value that ties forms to a browser that is not logged in. */
        BROWSER,
        /** The flash message that is shown after a redirect. */
        NOTICE,
        /** Shows that this browser has logged in before. It logs nobody in. */
        KNOWN,
        /** Ties the second step of a login to its first. */
        STEP
    }

    public Optional<String> read(HttpServletRequest request, Name name) {
        Cookie[] sent = request.getCookies();
        if (sent == null) {
            return Optional.empty();
        }
        String wanted = fullName(request, name);
        return Arrays.stream(sent)
                .filter(cookie -> cookie.getName().equals(wanted))
                .map(Cookie::getValue)
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    public void write(HttpServletRequest request, HttpServletResponse response, Name name, String value) {
        response.addCookie(cookie(request, name, value, UNTIL_BROWSER_CLOSES));
    }

    public void write(
            HttpServletRequest request, HttpServletResponse response, Name name, String value, Duration life) {
        response.addCookie(cookie(request, name, value, Math.toIntExact(life.toSeconds())));
    }

    public void delete(HttpServletRequest request, HttpServletResponse response, Name name) {
        write(request, response, name, "", Duration.ZERO);
    }

    /** Whether the response starts or ends a login, or a step of one. */
    public boolean setsCredential(HttpServletRequest request, HttpServletResponse response) {
        return response.getHeaders("Set-Cookie").stream()
                .anyMatch(cookie -> Stream.of(Name.LOGIN, Name.STEP)
                        .anyMatch(name -> cookie.startsWith(fullName(request, name) + "=")));
    }

    public String browserKey(HttpServletRequest request, HttpServletResponse response) {
        return read(request, Name.BROWSER).orElseGet(() -> {
            String key = Tokens.random();
            write(request, response, Name.BROWSER, key);
            return key;
        });
    }

    private Cookie cookie(HttpServletRequest request, Name name, String value, int maxAge) {
        Cookie cookie = new Cookie(fullName(request, name), value);
        cookie.setPath(request.getContextPath().isEmpty() ? "/" : request.getContextPath());
        cookie.setMaxAge(maxAge);
        cookie.setHttpOnly(true);
        cookie.setSecure(environment.isHttps());
        cookie.setAttribute("SameSite", "Lax");
        return cookie;
    }

    /** Browsers let no other host set a "__Host-" cookie, but accept one only over HTTPS and for the whole host. */
    private String fullName(HttpServletRequest request, Name name) {
        boolean hostOnly = environment.isHttps() && request.getContextPath().isEmpty();
        return (hostOnly ? "__Host-" : "") + "vitrine_" + name.name().toLowerCase(Locale.ROOT);
    }
}
