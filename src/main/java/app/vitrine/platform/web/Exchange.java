package app.vitrine.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The request being answered, as page beans and views need it: where we are, redirects, and the notice after one. */
@Named
@RequestScoped
public class Exchange {
    private static final Duration NOTICE_LIFE = Duration.ofMinutes(1);
    private static final int MAX_NOTICE_LENGTH = 600;

    @Inject
    private Cookies cookies;

    @Inject
    private FormTokens formTokens;

    private @Nullable Current current;
    private @Nullable String formToken;
    private String notice = "";
    private boolean redirected;

    public void begin(HttpServletRequest request, HttpServletResponse response) {
        begin(request, response, new Address("", Map.of(), Map.of()));
    }

    void begin(HttpServletRequest request, HttpServletResponse response, Address address) {
        current = new Current(request, response, address);
    }

    public HttpServletRequest request() {
        return requireNonNull(current).request();
    }

    public HttpServletResponse response() {
        return requireNonNull(current).response();
    }

    /** The form that was sent, or that waited for a login. It has no fields if there is neither. */
    public Form form() {
        return (Form) request().getAttribute(Form.ATTRIBUTE);
    }

    public Address getAddress() {
        return requireNonNull(current).address();
    }

    /** Sends the browser to an encoded path below the context root. */
    public void redirect(String path) {
        // No host in it: behind a proxy the server does not know the one that the browser used.
        response().setStatus(HttpServletResponse.SC_SEE_OTHER);
        response().setHeader("Location", request().getContextPath() + path);
        response().setHeader("Cache-Control", "no-store");
        redirected = true;
    }

    public void redirect(String path, Message message) {
        byte[] text = Text.shorten(message.text(), MAX_NOTICE_LENGTH).getBytes(UTF_8);
        String value = Base64.getUrlEncoder().withoutPadding().encodeToString(text);
        cookies.write(request(), response(), Cookies.Name.NOTICE, value, NOTICE_LIFE);
        redirect(path);
    }

    boolean isRedirected() {
        return redirected;
    }

    void receiveNotice() {
        cookies.read(request(), Cookies.Name.NOTICE).ifPresent(value -> {
            cookies.delete(request(), response(), Cookies.Name.NOTICE);
            try {
                notice = new String(Base64.getUrlDecoder().decode(value), UTF_8);
            } catch (IllegalArgumentException notOurs) {
                notice = "";
            }
        });
    }

    public String getNotice() {
        return notice;
    }

    /** Asked for only by pages that have a form, so that the others set no cookie. */
    public String formToken() {
        if (formToken == null) {
            formToken = formTokens.issue(request(), response());
        }
        return formToken;
    }

    /** Whether this is the page at {@code path} or one below it, for marking the menu. */
    public boolean isAt(String path) {
        return (getAddress().bare() + "/").startsWith(path + "/");
    }

    private record Current(HttpServletRequest request, HttpServletResponse response, Address address) {}
}
