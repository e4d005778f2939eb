package app.vitrine.blog;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.account.CurrentUser;
import app.vitrine.platform.database.QueryCache;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.site.Appearance;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The blog as readers see it. */
@Stateless
@PermitAll
@TransactionAttribute(SUPPORTS)
public class BlogService {
    private static final int PAGE_SIZE = 20;
    private static final int MAX_TAGS = 1000;

    @Inject
    private SqlRunner sql;

    @Inject
    private PostRows rows;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private Clock clock;

    @Inject
    private QueryCache queryCache;

    /** A tag, and how many public posts it has. */
    public record TagCount(String slug, String name, long posts) {
        public TagSummary tag() {
            return new TagSummary(slug, name);
        }
    }

    public Slice<PostSummary> newest(int page) {
        return queryCache.get(List.of(PostSummary.class, page), () -> newest("all", published(PostKind.POST), page));
    }

    public boolean hasPosts() {
        return sql.number(Sql.of("select exists (select 1")
                        .add(published(PostKind.POST))
                        .add(")"))
                > 0;
    }

    public List<PostDetail> newestInFull() {
        return rows.details(newest(1).rows().stream().map(PostSummary::id).toList());
    }

    public Slice<PostSummary> newestBy(String username, int page) {
        Sql from = published(PostKind.POST)
                .add("and p.author_id = (select id from account where username_key = ?)", TextKeys.identity(username));
        return newest("by " + username, from, page);
    }

    public Slice<PostSummary> newestTagged(TagSummary tag, int page) {
        Sql from = Sql.of("from tag t cross join post_tag on tag_id = t.id cross join post p on p.id = post_id")
                .add("where t.slug = ? and p.kind = 'POST' and", tag.slug())
                .add(PostState.PUBLISHED.condition(clock.instant()));
        return newest("tagged " + tag.slug(), from, page);
    }

    public TagSummary tag(String slug) {
        return sql.first(TagSummary.class, Sql.of("select slug, name from tag where slug = ?", slug))
                .orElseThrow(NotFoundException::new);
    }

    /** The most used, by name. */
    public List<TagCount> tags() {
        Sql counts = Sql.of("select t.slug, t.name, count(*) as posts")
                .add("from tag t join post_tag on tag_id = t.id join post p on p.id = post_id where"
                        + " p.kind = 'POST' and")
                .add(PostState.PUBLISHED.condition(clock.instant()))
                .add("group by t.id order by posts desc limit ?", MAX_TAGS);
        return sql.list(TagCount.class, counts).stream()
                .sorted(Comparator.comparing(count -> TextKeys.sort(count.name())))
                .toList();
    }

    /** The oldest first. */
    public List<Appearance.Link> pagesInMenu() {
        return sql
                .list(
                        PostLink.class,
                        PostLink.SELECT.add(published(PostKind.PAGE)).add("and p.in_menu order by p.id"))
                .stream()
                .map(page -> new Appearance.Link(page.title(), page.path()))
                .toList();
    }

    /** A draft or a scheduled post is found only by those who may edit it. */
    public PostDetail get(long id) {
        PostDetail post = rows.detail(id);
        boolean previewed = post.summary().state() != PostState.TRASHED
                && currentUser.caller().filter(post.summary()::isEditableBy).isPresent();
        if (!post.summary().isPublic() && !previewed) {
            throw new NotFoundException();
        }
        return post;
    }

    public PostDetail get(PostKind kind, String slug) {
        return get(sql.numbers(Sql.of("select id from post where kind = ? and slug = ?", kind.name(), slug)).stream()
                .findFirst()
                .orElseThrow(NotFoundException::new));
    }

    /** The public post that used to be at this decoded path. */
    public Optional<String> redirectFor(String oldPath) {
        Sql query = PostLink.SELECT
                .add("from old_address join post p on p.id = post_id where path = ? and", oldPath)
                .add(PostState.PUBLISHED.condition(clock.instant()))
                .add("order by public_until desc, p.id");
        return sql.first(PostLink.class, query).map(PostLink::path);
    }

    private Slice<PostSummary> newest(String which, Sql from, int page) {
        long total = queryCache.get(
                List.of(BlogService.class, which),
                () -> sql.number(Sql.of("select count(*)").add(from)));
        Sql ids = Sql.of("select p.id").add(from);
        Slice<Long> found = sql.sliceFromNearerEnd(
                total, ids.add(PostRows.NEWEST_FIRST), ids.add("order by p.published_at, p.id"), page, PAGE_SIZE);
        return found.with(rows.summaries(found.rows()));
    }

    private Sql published(PostKind kind) {
        return Sql.of("from post p where p.kind = ? and", kind.name())
                .add(PostState.PUBLISHED.condition(clock.instant()));
    }
}
