package app.vitrine.blog.reading;

import app.vitrine.account.CurrentUser;
import app.vitrine.blog.BlogService;
import app.vitrine.catalogue.Catalogue;
import app.vitrine.media.PictureService;
import app.vitrine.media.PictureSummary;
import app.vitrine.platform.database.QueryCache;
import app.vitrine.platform.text.Message;
import app.vitrine.site.Appearance;
import app.vitrine.site.CurrentSite;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Provider;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The logo and the menu at the top of every page. */
@Named
@RequestScoped
public class SiteHeader {
    @Inject
    private CurrentSite site;

    @Inject
    private Catalogue catalogue;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private Provider<BlogService> blog;

    @Inject
    private Provider<PictureService> pictures;

    @Inject
    private QueryCache queryCache;

    private List<Appearance.Link> links;
    private @Nullable PictureSummary logo;

    @PostConstruct
    void load() {
        Appearance appearance = site.getSettings().appearance();
        links = appearance.menu().isEmpty()
                ? queryCache.get(List.of(SiteHeader.class, currentUser.audience()), this::automatic)
                : appearance.links().stream()
                        .filter(link -> !catalogue.isClosed(link.address()))
                        .toList();
        Long logoId = appearance.logoId();
        logo = logoId == null
                ? null
                : queryCache
                        .get(
                                List.of(SiteHeader.class, logoId),
                                () -> pictures.get().find(List.of(logoId)))
                        .get(logoId);
    }

    private List<Appearance.Link> automatic() {
        List<Appearance.Link> all = new ArrayList<>();
        catalogue
                .getCollections()
                .forEach(each -> all.add(new Appearance.Link(each.labels().items(), each.path())));
        all.add(new Appearance.Link(Message.of("blog.title").text(), "/blog"));
        all.addAll(blog.get().pagesInMenu());
        all.add(new Appearance.Link(Message.of("search.title").text(), "/search"));
        return List.copyOf(all);
    }

    /** The menu as it would be typed in the settings. */
    public String getAsTyped() {
        return links.stream().map(link -> link.label() + " | " + link.address()).collect(Collectors.joining("\n"));
    }

    public List<Appearance.Link> getLinks() {
        return links;
    }

    public @Nullable PictureSummary getLogo() {
        return logo;
    }
}
