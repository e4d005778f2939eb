package app.vitrine.home;

import app.vitrine.blog.BlogService;
import app.vitrine.blog.PostSummary;
import app.vitrine.blog.reading.BlogRedirects;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.browse.ItemListService;
import app.vitrine.media.PictureService;
import app.vitrine.media.PictureSummary;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import app.vitrine.search.SearchQuery;
import app.vitrine.site.CurrentSite;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The front page: the cover, featured or new items, the collections, and the newest posts. */
@Named
@RequestScoped
@Route(path = "/", view = "/home.xhtml", cached = Route.Cached.FOR_ANONYMOUS)
public class HomePage implements Page {
    private static final int NEW_ITEMS = 8;

    @Inject
    private BlogService blog;

    @Inject
    private ItemListService itemLists;

    @Inject
    private PictureService pictures;

    @Inject
    private CurrentSite site;

    private @Nullable PictureSummary cover;
    private boolean featured;
    private List<ItemSummary> items;
    private List<Tile> tiles;
    private Slice<PostSummary> posts;

    /** A collection with published items, its cover if it has one, and its newest items. */
    public record Tile(
            CollectionDefinition collection,
            int count,
            @Nullable PictureSummary cover,
            List<ItemSummary> newest) {}

    @Override
    public void load(Address address) {
        if (!BlogRedirects.wordPressId(address).isEmpty()) {
            // On a 404 the router looks for a redirect.
            throw new NotFoundException();
        }
        cover = pictures.find(site.getSettings().appearance().coverId()).orElse(null);
        tiles = itemLists.countByCollection(SearchQuery.NONE).entrySet().stream()
                .map(counted -> tile(counted.getKey(), counted.getValue()))
                .toList();
        List<ItemSummary> picked = itemLists.featured();
        featured = !picked.isEmpty();
        items = featured ? picked : newest();
        posts = blog.newest(1);
    }

    private Tile tile(CollectionDefinition collection, int count) {
        List<ItemSummary> pictured = itemLists.newest(collection, NEW_ITEMS, true);
        return new Tile(
                collection,
                count,
                pictures.find(collection.presentation().about().pictureId()).orElse(null),
                pictured.isEmpty() ? itemLists.newest(collection, NEW_ITEMS, false) : pictured);
    }

    /** From each collection in turn, and only those with a picture if there are any. */
    private List<ItemSummary> newest() {
        List<ItemSummary> all = IntStream.range(0, NEW_ITEMS)
                .boxed()
                .flatMap(rank -> tiles.stream()
                        .flatMap(tile -> tile.newest().stream().skip(rank).limit(1)))
                .toList();
        boolean pictured = all.stream().anyMatch(ItemSummary::hasPicture);
        return all.stream()
                .filter(item -> item.hasPicture() || !pictured)
                .limit(NEW_ITEMS)
                .toList();
    }

    public boolean isPictured() {
        return items.stream().anyMatch(ItemSummary::hasPicture);
    }

    public @Nullable PictureSummary getCover() {
        return cover;
    }

    public boolean isFeatured() {
        return featured;
    }

    public List<ItemSummary> getItems() {
        return items;
    }

    public List<Tile> getTiles() {
        return tiles;
    }

    public Slice<PostSummary> getPosts() {
        return posts;
    }
}
