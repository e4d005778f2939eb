package app.vitrine.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import app.vitrine.platform.config.Tokens;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.web.form.CsrfTokens;
import app.vitrine.platform.web.form.Form;
import app.vitrine.platform.web.http.Address;
import app.vitrine.platform.web.http.Cookies;
import app.vitrine.platform.web.http.FileResponse;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.json.JsonValue;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The current request and response for page beans and views: the address, redirects, downloads and the flash notice.
 */
@Named
@RequestScoped
public class Exchange {
    private static final Duration NOTICE_LIFE = Duration.ofMinutes(1);
    private static final int MAX_NOTICE_LENGTH = 600;

    @Inject
    private Cookies cookies;

    @Inject
    private CsrfTokens csrfTokens;

    private @Nullable Current current;
    private @Nullable String formToken;
    private String formId = "";
    private String notice = "";
    private boolean answered;
    private boolean forEveryone;
    private boolean keptInHistory;

    public void begin(HttpServletRequest request, HttpServletResponse response) {
        begin(request, response, new Address("", Map.of(), Map.of()));
    }

    public void begin(HttpServletRequest request, HttpServletResponse response, Address address) {
        current = new Current(request, response, address);
    }

    /** Says that the response will be cached for all, and so must be made as for a visitor, whoever has asked. */
    public void answerForEveryone() {
        forEveryone = true;
    }

    public boolean isForEveryone() {
        return forEveryone;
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
        // A relative Location: behind a proxy, the server does not know the host that the browser used.
        response().setStatus(HttpServletResponse.SC_SEE_OTHER);
        response().setHeader("Location", request().getContextPath() + path);
        response().setHeader("Cache-Control", "no-store");
        answered = true;
    }

    public void redirect(String path, Message message) {
        byte[] text = Text.shorten(message.text(), MAX_NOTICE_LENGTH).getBytes(UTF_8);
        String value = Base64.getUrlEncoder().withoutPadding().encodeToString(text);
        cookies.write(request(), response(), Cookies.Name.NOTICE, value, NOTICE_LIFE);
        redirect(path);
    }

    /** Starts a download, whose content the caller writes. */
    public OutputStream download(String filename, String mediaType) throws IOException {
        OutputStream out = send(mediaType);
        response().setHeader("Content-Disposition", attachment(filename));
        response().setHeader("Cache-Control", "no-store");
        return out;
    }

    /** Answers with a stored file for the browser to save. An interrupted download can be resumed. */
    public void download(String filename, String mediaType, Path file) throws IOException {
        download(filename, mediaType);
        FileResponse.send(request(), response(), file);
    }

    /** Starts a response that is not a page, whose content the caller writes. */
    public OutputStream send(String mediaType) throws IOException {
        response().setContentType(mediaType);
        response().setHeader("Cache-Control", "no-cache");
        answered = true;
        return response().getOutputStream();
    }

    public void sendJson(JsonValue json) throws IOException {
        send("application/json").write(json.toString().getBytes(UTF_8));
    }

    /** The {@code Content-Disposition} of a download, with an ASCII fallback for old clients. */
    public static String attachment(String filename) {
        return "attachment; filename=\"" + filename.replaceAll("[^\\w.-]", "_") + "\"; filename*=UTF-8''"
                + Address.encode(filename).replace("*", "%2A");
    }

    /**
     * For the empty form of a new thing. Gives it an id, and lets the browser's Back button return to this very page
     * with that id, instead of loading a new one.
     */
    public void keepInHistory() {
        keptInHistory = form().state() == Form.State.NONE;
        formId = form().value("ref-form").isEmpty() ? Tokens.random() : form().value("ref-form");
    }

    /** Empty without {@link #keepInHistory}. */
    public String getFormId() {
        return formId;
    }

    /** Where the page's forms post to. A POST to the page's own URL would evict it from the browser's cache. */
    public String formAction() {
        return (keptInHistory ? getAddress().with("sent", List.of("1")) : getAddress()).link();
    }

    /** Whether a redirect or a download has taken the view's place. */
    public boolean isAnswered() {
        return answered;
    }

    public Message whyFormExpired() {
        return csrfTokens.whyExpired(request(), getAddress());
    }

    public void receiveNotice() {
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

    /** The CSRF token. Only pages with a form ask for it, so other pages set no cookie. */
    public String formToken() {
        if (formToken == null) {
            formToken = csrfTokens.issue(request(), response());
            response().setHeader("Cache-Control", keptInHistory ? "private, no-cache" : "no-store");
        }
        return formToken;
    }

    /** Whether this is the page at {@code path} or one below it, for marking the menu. */
    public boolean isAt(String path) {
        return (getAddress().bare() + "/").startsWith(path + "/");
    }

    private record Current(HttpServletRequest request, HttpServletResponse response, Address address) {}
}
