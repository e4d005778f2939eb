package app.vitrine.blog.feed;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.blog.PostState;
import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemPicture;
import app.vitrine.catalogue.ItemRows;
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
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
    private Clock clock;

    @Inject
    private Catalogue catalogue;

    @Inject
    private ItemRows items;

    /** An encoded path, for a post or an item when it last changed, and for an item the paths of its first pictures. */
    public record Location(String path, @Nullable Instant changed, List<String> pictures) {}

    public long count() {
        return countOfBlog()
                + catalogue.getCollections().stream()
                        .mapToLong(collection -> idsOf(collection).size())
                        .sum();
    }

    public Slice<Location> page(int page) {
        record Parts(String start, String slug, @Nullable Instant changed) {}
        return Slice.of(count(), page, PAGE_SIZE, first -> {
            List<Location> urls = new ArrayList<>();
            sql.list(Parts.class, blog().add("limit ? offset ?", PAGE_SIZE, first))
                    .forEach(url ->
                            urls.add(new Location(url.start() + Address.encode(url.slug()), url.changed(), List.of())));
            long skipped = first - countOfBlog();
            for (CollectionDefinition collection : catalogue.getCollections()) {
                List<Long> ids = idsOf(collection);
                addItems(
                        collection,
                        ids.stream()
                                .skip(Math.max(0, skipped))
                                .limit(PAGE_SIZE - (long) urls.size())
                                .toList(),
                        urls);
                skipped -= ids.size();
            }
            return urls;
        });
    }

    /** Those of its items, after a 0 for its own page. None if it has no items. */
    private List<Long> idsOf(CollectionDefinition collection) {
        List<Long> ids = items.ids(collection);
        return ids.isEmpty() ? ids : Stream.concat(Stream.of(0L), ids.stream()).toList();
    }

    private void addItems(CollectionDefinition collection, List<Long> ids, List<Location> urls) {
        if (ids.contains(0L)) {
            urls.add(new Location(collection.path(), null, List.of()));
        }
        for (List<Long> batch : Batches.of(ids)) {
            Map<Long, Instant> changed = items.timesOfChange(batch);
            items.whole(collection.withFields(List.of()), batch)
                    .forEach(item -> urls.add(new Location(
                            item.path(),
                            changed.get(item.id()),
                            item.pictures().stream()
                                    .limit(MAX_PICTURES)
                                    .map(ItemPicture::picture)
                                    .filter(picture -> !picture.audio())
                                    .map(PictureSummary::largestPath)
                                    .toList())));
        }
    }

    private long countOfBlog() {
        return sql.number(Sql.of("select count(*) from (").add(blog()).add(")"));
    }

    /** The home page too. */
    private Sql blog() {
        Sql isPublic = PostState.PUBLISHED.condition(clock.instant());
        return Sql.of("select '/' as start, '' as slug, null as changed")
                .add("union all select '/blog', '', null where exists (select 1 from post p where kind ="
                        + " 'POST' and")
                .add(isPublic)
                .add(")")
                .add("union all select iif(kind = 'POST', '/blog/', '/pages/'), slug,"
                        + " max(updated_at, published_at)")
                .add("from post p where")
                .add(isPublic)
                .add("union all select '/tags/', slug, null from tag where exists (select 1 from post_tag")
                .add("join post p on p.id = post_id where tag_id = tag.id and kind = 'POST' and")
                .add(isPublic)
                .add(")")
                .add("union all select '/authors/', username, null from account where exists (select 1 from post p")
                .add("where author_id = account.id and kind = 'POST' and")
                .add(isPublic)
                .add(")");
    }
}
