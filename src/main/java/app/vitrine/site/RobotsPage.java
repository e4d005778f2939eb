package app.vitrine.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps crawlers out of what needs a login, and out of the endless combinations of filters. */
@RequestScoped
@Route(path = "/robots.txt", cached = Route.Cached.FOR_EVERYONE)
public class RobotsPage implements Page {
    @Inject
    private CurrentSite site;

    @Inject
    private Exchange exchange;

    @Override
    public void load(Address address) throws IOException {
        String root = exchange.request().getContextPath();
        String rules = Stream.of(
                        "/admin/",
                        "/write/",
                        "/account/",
                        "/api/",
                        "/login?",
                        "/search?",
                        "/search/",
                        "/blog?q=",
                        "/catalogue/*?",
                        "/catalogue/*/by/",
                        "/catalogue/*/print",
                        "/catalogue/*/enquire")
                .map(path -> "Disallow: " + root + path + "\n")
                .collect(Collectors.joining());
        exchange.send("text/plain;charset=UTF-8")
                .write(("User-agent: *\n" + rules + "\nSitemap: " + site.url("/sitemap.xml") + "\n").getBytes(UTF_8));
    }
}
