package app.vitrine.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.htmlunit.BrowserVersion;
import org.htmlunit.HttpMethod;
import org.htmlunit.WaitingRefreshHandler;
import org.htmlunit.WebClient;
import org.htmlunit.WebRequest;
import org.htmlunit.WebResponse;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.htmlunit.html.HtmlCheckBoxInput;
import org.htmlunit.html.HtmlElement;
import org.htmlunit.html.HtmlFileInput;
import org.htmlunit.html.HtmlInput;
import org.htmlunit.html.HtmlLabel;
import org.htmlunit.html.HtmlPage;
import org.htmlunit.html.HtmlSelect;
import org.htmlunit.html.HtmlTextArea;
import org.htmlunit.html.SubmittableElement;
import org.htmlunit.util.Cookie;
import org.htmlunit.util.NameValuePair;

/** One person's browser, with JavaScript off. It finds controls as they do: by the words on labels and buttons. */
public final class Browser {
    private static final AtomicInteger BROWSERS = new AtomicInteger();

    private final WebClient client = new WebClient(BrowserVersion.CHROME, false, null, -1);
    private final String site;
    private org.htmlunit.Page page;

    public Browser(String site) {
        this.site = site;
        client.getOptions().setCssEnabled(false);
        client.getOptions().setThrowExceptionOnFailingStatusCode(false);
        client.getOptions().setPrintContentOnFailingStatusCode(false);
        withReloading();
        // The shared site takes this machine for its proxy, so each browser has an address, and limits, of its own.
        int number = BROWSERS.incrementAndGet();
        client.addRequestHeader("X-Forwarded-For", "10.0." + number / 256 % 256 + "." + number % 256);
        client.getOptions().setPageRefreshLimit(-1);
        client.getCache().setMaxSize(0);
    }

    /** Follows a progress page until its work is done. */
    public Browser withReloading() {
        client.setRefreshHandler(new WaitingRefreshHandler());
        return this;
    }

    public Browser withoutReloading() {
        client.setRefreshHandler((stale, url, seconds) -> {});
        return this;
    }

    String site() {
        return site;
    }

    public Browser open(String path) {
        return load(() -> client.getPage(site + path));
    }

    public Browser logIn(String username, String password) {
        return open("/login")
                .fill("Username", username)
                .fill("Password", password)
                .press("Log in");
    }

    public Browser fill(String label, String text) {
        if (control(label) instanceof HtmlTextArea area) {
            area.setText(text);
        } else if (control(label) instanceof HtmlSelect) {
            choose(label, text);
        } else {
            ((HtmlInput) control(label)).setValue(text);
        }
        return this;
    }

    public Browser choose(String label, String option) {
        ((HtmlSelect) control(label)).getOptionByText(option).setSelected(true);
        return this;
    }

    public Browser tick(String label, boolean ticked) {
        ((HtmlCheckBoxInput) control(label)).setChecked(ticked);
        return this;
    }

    public Browser attach(String label, Path... files) {
        ((HtmlFileInput) control(label))
                .setFiles(Stream.of(files).map(Path::toFile).toArray(File[]::new));
        return this;
    }

    /** Changes a hidden field, as only a stale page or a forger would. */
    public Browser tamper(String name, String value) {
        html().getElementsByName(name).forEach(field -> ((HtmlInput) field).setValue(value));
        return this;
    }

    public Browser press(String words) {
        return load(() -> find("button, input[type=submit]", words).click());
    }

    public Browser follow(String words) {
        return load(() -> find("a", words).click());
    }

    /** Sends a request that no page offers, and does not follow its redirect. */
    public Browser send(String method, String path, Map<String, String> fields, Map<String, String> headers) {
        client.getOptions().setRedirectEnabled(false);
        try {
            return load(() -> {
                WebRequest request = new WebRequest(new URL(site + path), HttpMethod.valueOf(method));
                request.setCharset(UTF_8);
                request.setAdditionalHeaders(new HashMap<>(headers));
                if (!fields.isEmpty()) {
                    request.setRequestParameters(fields.entrySet().stream()
                            .map(field -> new NameValuePair(field.getKey(), field.getValue()))
                            .toList());
                }
                return client.getPage(request);
            });
        } finally {
            client.getOptions().setRedirectEnabled(true);
        }
    }

    public Browser get(String path) {
        return send("GET", path, Map.of(), Map.of());
    }

    public Browser post(String path, Map<String, String> fields) {
        return send("POST", path, fields, Map.of());
    }

    /** What pressing a button would send. */
    public Map<String, String> fieldsOf(String button) {
        HtmlElement submit = find("button, input[type=submit]", button);
        Map<String, String> fields = new LinkedHashMap<>();
        submit.getEnclosingForm()
                .getParameterListForSubmit((SubmittableElement) submit)
                .forEach(field -> fields.put(field.getName(), field.getValue()));
        return fields;
    }

    public int status() {
        return response().getStatusCode();
    }

    public String header(String name) {
        return response().getResponseHeaderValue(name);
    }

    public String source() {
        return response().getContentAsString();
    }

    public InputStream content() throws IOException {
        return response().getContentAsStream();
    }

    public boolean isPage() {
        return page.isHtmlPage();
    }

    /** The address, below the site's own. */
    public String path() {
        return page.getUrl().toString().replace(site, "");
    }

    /** Where a link leads, below the site's address. */
    public String link(String words) {
        return URI.create(site)
                .resolve(find("a", words).getAttribute("href"))
                .toString()
                .replace(site, "");
    }

    public List<String> texts(String selector) {
        return all(selector).map(Browser::words).toList();
    }

    public List<String> attributes(String selector, String name) {
        return all(selector).map(element -> element.getAttribute(name)).toList();
    }

    public String text() {
        return String.join(" ", texts("main"));
    }

    public String notice() {
        return String.join(" ", texts(".notice"));
    }

    public String alert() {
        return String.join(" ", texts(".alert"));
    }

    /** The message beside a control. */
    public String problem(String label) {
        return String.join(" ", texts("#" + control(label).getAttribute("aria-describedby") + " .problem"));
    }

    public String value(String label) {
        DomElement control = control(label);
        if (control instanceof HtmlSelect select) {
            return select.getSelectedOptions().get(0).getText();
        }
        return control instanceof HtmlTextArea area ? area.getText() : ((HtmlInput) control).getValue();
    }

    public boolean isLoggedIn() {
        return get("/account").status() == 200;
    }

    public Set<Cookie> cookies() {
        return client.getCookieManager().getCookies();
    }

    public Cookie loginCookie() {
        return client.getCookieManager().getCookie("vitrine_login");
    }

    public Browser withCookie(Cookie cookie) {
        client.getCookieManager().addCookie(cookie);
        return this;
    }

    public Browser dropCookies() {
        client.getCookieManager().clearCookies();
        return this;
    }

    private DomElement control(String label) {
        return all("label")
                .filter(element -> words(element).startsWith(label))
                .map(element -> ((HtmlLabel) element).getLabeledElement())
                .findFirst()
                .orElseThrow(() -> new AssertionError("No label starts with " + label + " in: " + text()));
    }

    private HtmlElement find(String selector, String words) {
        return all(selector)
                .filter(element -> words.equals(element instanceof HtmlInput input ? input.getValue() : words(element)))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + selector + " says " + words + " in: " + text()));
    }

    private Stream<HtmlElement> all(String selector) {
        return html().querySelectorAll(selector).stream().map(HtmlElement.class::cast);
    }

    private static String words(DomNode node) {
        return node.getTextContent().replaceAll("\\s+", " ").strip();
    }

    private HtmlPage html() {
        return (HtmlPage) page;
    }

    private WebResponse response() {
        return page.getWebResponse();
    }

    private Browser load(Callable<org.htmlunit.Page> request) {
        try {
            page = request.call();
            return this;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
