package app.vitrine.blog.feed;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.blog.PostState;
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
import org.jspecify.annotations.Nullable;

/** Every public address of the site, in a fixed order. */
@Stateless
@PermitAll
@TransactionAttribute(SUPPORTS)
public class SitemapService {
    /** The most that one sitemap may hold. */
    static final int PAGE_SIZE = 50_000;

    @Inject
    private SqlRunner sql;

    @Inject
    private Clock clock;

    /** An encoded path, and for a post when it last changed. */
    public record Location(String path, @Nullable Instant changed) {}

    public long count() {
        return sql.number(Sql.of("select count(*) from (").add(all()).add(")"));
    }

    public Slice<Location> page(int page) {
        record Parts(
                String start,
                String slug,
                String rest,
                @Nullable Instant changed) {}
        return Slice.of(
                        count(),
                        page,
                        PAGE_SIZE,
                        first -> sql.list(Parts.class, all().add("limit ? offset ?", PAGE_SIZE, first)))
                .map(url -> new Location(url.start() + Address.encode(url.slug()) + url.rest(), url.changed()));
    }

    private Sql all() {
        Sql isPublic = PostState.PUBLISHED.condition(clock.instant());
        return Sql.of("select '/' as start, '' as slug, '' as rest, null as changed")
                .add("union all select '/blog', '', '', null")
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
                .add("union all select '/catalogue/', slug, '', null from collection where visibility = 'PUBLIC'")
                .add("union all select '/catalogue/', c.slug, '/' || i.id, null from collection c")
                .add("cross join item i on i.collection_id = c.id where i.trashed = 0 and i.published = 1")
                .add("and c.visibility = 'PUBLIC'");
    }
}
