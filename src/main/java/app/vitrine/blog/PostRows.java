package app.vitrine.blog;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.media.PictureService;
import app.vitrine.media.PictureSummary;
import app.vitrine.platform.database.Row;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.problem.NotFoundException;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads posts for the blog's services, in a fixed number of statements. It checks nothing: its callers do. */
@Stateless
@TransactionAttribute(SUPPORTS)
public class PostRows {
    static final Sql NEWEST_FIRST = Sql.of("order by p.published_at desc, p.id desc");

    private static final String SUMMARY = """
            select p.id, p.kind, p.status, p.slug, p.title, p.excerpt, p.author_id, a.username, a.display_name,
              p.published_at, p.updated_at, p.cover_id""";
    private static final String FROM = """
            from json_each(?) wanted cross join post p on p.id = wanted.value
            cross join account a on a.id = p.author_id order by wanted.key""";

    @Inject
    private SqlRunner sql;

    @Inject
    private PictureService pictures;

    @Inject
    private Clock clock;

    /** One page of the posts {@code p} that {@code from} gives. */
    public Slice<PostSummary> slice(Sql from, Sql order, int page, int size) {
        Slice<Long> ids = sql.slice(
                        Sql.of("select count(*)").add(from),
                        Sql.of("select p.id").add(from).add(order),
                        page,
                        size)
                .map(row -> row.number(0));
        return ids.with(summaries(ids.rows()));
    }

    /** In the order of the ids; likewise {@link #details}. */
    public List<PostSummary> summaries(List<Long> ids) {
        List<Row> rows = sql.rows(Sql.of(SUMMARY).add(FROM, Sql.json(ids)));
        Map<Long, PictureSummary> covers = covers(rows);
        return rows.stream().map(row -> summary(row, covers)).toList();
    }

    public List<PostDetail> details(List<Long> ids) {
        List<Row> rows = sql.rows(Sql.of(SUMMARY)
                .add(", p.own_excerpt, p.comments_open, p.in_menu, p.version, p.body_html, p.body")
                .add(FROM, Sql.json(ids)));
        Map<Long, PictureSummary> covers = covers(rows);
        Map<Long, List<Tag>> tags = sql
                .rows(Sql.of("select post_id, slug, name from post_tag join tag on id = tag_id")
                        .add("where post_id in")
                        .add(Sql.list(ids))
                        .add("order by position"))
                .stream()
                .collect(Collectors.groupingBy(
                        row -> row.number(0),
                        Collectors.mapping(row -> new Tag(row.text(1), row.text(2)), Collectors.toList())));
        return rows.stream()
                .map(row -> detail(row, summary(row, covers), tags.getOrDefault(row.number(0), List.of())))
                .toList();
    }

    public PostDetail detail(long id) {
        return details(List.of(id)).stream().findFirst().orElseThrow(NotFoundException::new);
    }

    private Map<Long, PictureSummary> covers(List<Row> rows) {
        List<Long> ids =
                rows.stream().flatMap(row -> row.optionalNumber(11).stream()).toList();
        return ids.isEmpty() ? Map.of() : pictures.find(ids);
    }

    private PostSummary summary(Row row, Map<Long, PictureSummary> covers) {
        Instant publishedAt = row.optionalNumber(9).map(Instant::ofEpochMilli).orElse(null);
        return new PostSummary(
                row.number(0),
                PostKind.valueOf(row.text(1)),
                PostState.of(PostStatus.valueOf(row.text(2)), publishedAt, clock.instant()),
                row.text(3),
                row.text(4),
                row.text(5),
                new PostSummary.Author(row.number(6), row.text(7), row.text(8).isEmpty() ? row.text(7) : row.text(8)),
                publishedAt,
                row.instant(10),
                row.optionalNumber(11).map(covers::get).orElse(null));
    }

    private static PostDetail detail(Row row, PostSummary post, List<Tag> tags) {
        PostDraft draft = new PostDraft(
                post.title(),
                row.text(17),
                post.slug(),
                row.flag(12) ? post.excerpt() : "",
                tags.stream().map(Tag::name).toList(),
                row.optionalNumber(11).orElse(null),
                new PostDraft.Publishing(
                        PostStatus.valueOf(row.text(2)), post.publishedAt(), row.flag(13), row.flag(14)));
        return new PostDetail(post, draft, row.text(16), tags, row.number(15));
    }
}
