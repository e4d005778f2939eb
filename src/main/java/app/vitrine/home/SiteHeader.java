package app.vitrine.home;

import app.vitrine.account.CurrentUser;
import app.vitrine.blog.BlogService;
import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.browse.ItemListService;
import app.vitrine.catalogue.enquiry.InboxService;
import app.vitrine.media.PictureService;
import app.vitrine.media.PictureSummary;
import app.vitrine.platform.database.QueryCache;
import app.vitrine.platform.text.Message;
import app.vitrine.search.SearchQuery;
import app.vitrine.site.Appearance;
import app.vitrine.site.CurrentSite;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Provider;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The logo and the menu at the top of every page. */
@Named
@RequestScoped
public class SiteHeader {
    /** With more collections, the menu folds them under one entry. */
    private static final int MAX_UNFOLDED = 4;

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
    private Provider<ItemListService> itemLists;

    @Inject
    private Provider<InboxService> inbox;

    @Inject
    private QueryCache queryCache;

    private Menu menu;
    private @Nullable PictureSummary logo;

    /** The links of the menu, of which the {@code folded} ones come first. */
    public record Menu(List<Appearance.Link> folded, List<Appearance.Link> links) {}

    @PostConstruct
    void load() {
        Appearance appearance = site.getSettings().appearance();
        menu = appearance.menu().isEmpty()
                ? queryCache.get(List.of(Menu.class, catalogue.audience(), currentUser.isAuthor()), this::automatic)
                : new Menu(
                        List.of(),
                        appearance.links().stream()
                                .filter(link -> !catalogue.isClosed(link.address()))
                                .toList());
        Long logoId = appearance.logoId();
        logo = logoId == null
                ? null
                : queryCache
                        .get(
                                List.of(SiteHeader.class, logoId),
                                () -> pictures.get().find(logoId))
                        .orElse(null);
    }

    /** What is empty shows only to those who can fill it. */
    private Menu automatic() {
        Collection<CollectionDefinition> shown = currentUser.isEditor()
                ? catalogue.getCollections()
                : itemLists.get().countByCollection(SearchQuery.NONE).keySet();
        List<Appearance.Link> collections = shown.stream()
                .map(each -> new Appearance.Link(each.labels().items(), each.path()))
                .toList();
        boolean folded = collections.size() > MAX_UNFOLDED;
        List<Appearance.Link> links = new ArrayList<>(folded ? List.of() : collections);
        if (currentUser.isAuthor() || blog.get().hasPosts()) {
            links.add(new Appearance.Link(Message.of("blog.title").text(), "/blog"));
        }
        links.addAll(blog.get().pagesInMenu());
        if (inbox.get().hasContactPage()) {
            links.add(new Appearance.Link(Message.of("contact.title").text(), "/contact"));
        }
        return new Menu(folded ? collections : List.of(), List.copyOf(links));
    }

    /** The menu as it would be typed in the settings. */
    public String getAsTyped() {
        return Stream.concat(menu.folded().stream(), menu.links().stream())
                .map(link -> link.label() + " | " + link.address())
                .collect(Collectors.joining("\n"));
    }

    public Menu getMenu() {
        return menu;
    }

    public @Nullable PictureSummary getLogo() {
        return logo;
    }
}
