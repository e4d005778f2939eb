package app.vitrine.blog.feed;

import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import app.vitrine.site.CurrentSite;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;

/** The sitemap, or a sitemap index once there are too many URLs for one. */
@RequestScoped
@Route(path = "/sitemap.xml", cached = Route.Cached.FOR_EVERYONE)
public class SitemapPage implements Page {
    private static final String NAMESPACE = "http://www.sitemaps.org/schemas/sitemap/0.9";
    private static final String IMAGE_NAMESPACE = "http://www.google.com/schemas/sitemap-image/1.1";
    private static final String TYPE = "application/xml;charset=UTF-8";

    @Inject
    private SitemapService sitemap;

    @Inject
    private CurrentSite site;

    @Inject
    private Exchange exchange;

    @Override
    public void load(Address address) throws IOException {
        long pages = (sitemap.count() + SitemapService.PAGE_SIZE - 1) / SitemapService.PAGE_SIZE;
        if (pages > 1 && !address.query().containsKey("page")) {
            XmlOutput index = new XmlOutput(exchange.send(TYPE), "sitemapindex", NAMESPACE);
            for (long page = 1; page <= pages; page++) {
                index.open("sitemap")
                        .element("loc", site.url("/sitemap.xml?page=" + page))
                        .close();
            }
            index.finish();
            return;
        }
        List<SitemapService.Location> locations = sitemap.page(address.page()).rows();
        XmlOutput urls = new XmlOutput(exchange.send(TYPE), "urlset", NAMESPACE).prefix("image", IMAGE_NAMESPACE);
        for (SitemapService.Location location : locations) {
            urls.open("url").element("loc", site.url(location.path()));
            if (location.changed() != null) {
                urls.element("lastmod", location.changed().toString());
            }
            location.pictures()
                    .forEach(path -> urls.open("image:image")
                            .element("image:loc", site.url(path))
                            .close());
            urls.close();
        }
        urls.finish();
    }
}
