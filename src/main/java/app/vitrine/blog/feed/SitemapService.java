package app.vitrine.blog.feed;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.blog.PostState;
import app.vitrine.media.PictureService;
import app.vitrine.media.PictureSummary;
import app.vitrine.platform.database.Batches;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.web.http.Address;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Every public address of the site, in a fixed order. */
@Stateless
@PermitAll
@TransactionAttribute(SUPPORTS)
public class SitemapService {
    /** The most that one sitemap may hold. */
    static final int PAGE_SIZE = 50_000;

    /** So many for each item keep a sitemap below its limit of 50 MB. */
    private static final int MAX_PICTURES = 5;

    @Inject
    private SqlRunner sql;

    @Inject
    private PictureService pictures;

    @Inject
    private Clock clock;

    /** An encoded path, for a post when it last changed, and for an item the paths of its first pictures. */
    public record Location(String path, @Nullable Instant changed, List<String> pictures) {}

    public long count() {
        return sql.number(Sql.of("select count(*) from (").add(all()).add(")"));
    }

    public Slice<Location> page(int page) {
        record Parts(
                String start,
                String slug,
                String rest,
                @Nullable Instant changed) {}
        Slice<Parts> urls = Slice.of(
                count(),
                page,
                PAGE_SIZE,
                first -> sql.list(Parts.class, all().add("limit ? offset ?", PAGE_SIZE, first)));
        Map<String, List<String>> shown = new HashMap<>();
        Batches.of(urls.rows().stream()
                        .filter(url -> !url.rest().isEmpty())
                        .map(url -> Long.valueOf(url.rest().substring(1)))
                        .toList())
                .forEach(ids -> addPictures(ids, shown));
        return urls.map(url -> new Location(
                url.start() + Address.encode(url.slug()) + url.rest(),
                url.changed(),
                shown.getOrDefault(url.rest(), List.of())));
    }

    /** By the end of each item's path. */
    private void addPictures(List<Long> itemIds, Map<String, List<String>> paths) {
        record Shown(long itemId, long pictureId) {}
        List<Shown> rows = sql.list(
                Shown.class,
                Sql.of("select item_id, picture_id from item_picture where position < ? and item_id in", MAX_PICTURES)
                        .add(Sql.list(itemIds)));
        Map<Long, PictureSummary> found =
                pictures.find(rows.stream().map(Shown::pictureId).toList());
        for (Shown row : rows) {
            Optional.ofNullable(found.get(row.pictureId()))
                    .filter(picture -> !picture.audio())
                    .ifPresent(picture -> paths.computeIfAbsent("/" + row.itemId(), item -> new ArrayList<>())
                            .add(picture.largestPath()));
        }
    }

    private Sql all() {
        Sql isPublic = PostState.PUBLISHED.condition(clock.instant());
        return Sql.of("select '/' as start, '' as slug, '' as rest, null as changed")
                .add("union all select '/blog', '', '', null where exists (select 1 from post p where kind ="
                        + " 'POST' and")
                .add(isPublic)
                .add(")")
                .add("union all select iif(kind = 'POST', '/blog/', '/pages/'), slug, '',"
                        + " max(updated_at, published_at)")
                .add("from post p where")
                .add(isPublic)
                .add("union all select '/tags/', slug, '', null from tag where exists (select 1 from post_tag")
                .add("join post p on p.id = post_id where tag_id = tag.id and kind = 'POST' and")
                .add(isPublic)
                .add(")")
                .add("union all select '/authors/', username, '', null from account where exists (select 1 from post p")
                .add("where author_id = account.id and kind = 'POST' and")
                .add(isPublic)
                .add(")")
                .add("union all select '/catalogue/', slug, '', null from collection c where visibility = 'PUBLIC'")
                .add("and exists (select 1 from item where collection_id = c.id and trashed = 0 and published = 1)")
                .add("union all select '/catalogue/', c.slug, '/' || i.id, null from collection c")
                .add("cross join item i on i.collection_id = c.id where i.trashed = 0 and i.published = 1")
                .add("and c.visibility = 'PUBLIC'");
    }
}
