package app.vitrine.blog;

import app.vitrine.account.AccountStore;
import app.vitrine.media.Picture;
import app.vitrine.media.PictureService;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Slugs;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.search.SearchDocument;
import app.vitrine.search.SearchIndex;
import app.vitrine.site.CurrentSite;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes posts with their tags, revisions, redirects and search entries. */
@ServiceHelper
public class PostStore {
    private static final int KEPT_REVISIONS = 100;

    @PersistenceContext
    private EntityManager em;

    @Inject
    private SqlRunner sql;

    @Inject
    private SearchIndex index;

    @Inject
    private PictureService pictures;

    @Inject
    private CurrentSite site;

    @Inject
    private Clock clock;

    @Inject
    private AccountStore accounts;

    /**
     * A post to add.
     *
     * @param source where it was imported from, if it was
     */
    public record NewPost(
            PostKind kind, long authorId, @Nullable String source, PostContent content, PostContent.Stamp stamp) {}

    /** Throws {@link InvalidException} with all that is wrong. */
    public PostContent prepare(PostDraft draft) {
        draft.check().throwIfAny();
        return new PostContent(draft, PostBody.render(draft.body(), site.url(""), pictures::findByHash));
    }

    /** Returns their ids. A slug that is taken gets a number. */
    public List<Long> add(List<NewPost> posts) {
        List<Long> ids = new ArrayList<>();
        write(posts.stream().allMatch(post -> isDraft(post.content())), () -> insert(posts, ids));
        return ids;
    }

    private void insert(List<NewPost> posts, List<Long> ids) {
        Map<PostKind, List<SearchDocument>> documents = new EnumMap<>(PostKind.class);
        for (NewPost added : posts) {
            PostDraft draft = added.content().draft();
            String slug = freeSlug(added.kind(), 0, draft.slug().isEmpty() ? draft.title() : draft.slug());
            Post post = new Post(
                    added.kind(), accounts.get(added.authorId()), added.source(), slug, added.content(), added.stamp());
            associate(post, draft);
            em.persist(post);
            em.flush();
            // Otherwise each flush of a long import would check all earlier entities for changes.
            em.clear();
            linkItems(post, added.content());
            documents
                    .computeIfAbsent(post.kind(), kind -> new ArrayList<>())
                    .add(post.document(added.content().body().text()));
            ids.add(post.id());
        }
        documents.forEach((kind, some) -> index.put(kind.search(), some));
    }

    public void update(Post post, PostContent content, PostContent.Stamp stamp) {
        write(post.isDraft() && isDraft(content), () -> change(post, content, stamp));
    }

    private void write(boolean onlyDrafts, Runnable writes) {
        if (onlyDrafts) {
            sql.writeDraft(writes);
        } else {
            writes.run();
        }
    }

    private static boolean isDraft(PostContent content) {
        return content.draft().publishing().status() == PostStatus.DRAFT;
    }

    private void change(Post post, PostContent content, PostContent.Stamp stamp) {
        PostDraft draft = content.draft();
        Optional<Revision> revision = post.revisionBefore(draft);
        boolean kept = draft.slug().equals(post.slug());
        String slug = post.slug();
        if (draft.slug().isEmpty() || (kept && post.slugFollowsTitle())) {
            slug = freeSlug(post.kind(), post.id(), draft.title());
        } else if (!kept) {
            slug = requireFreeSlug(post.kind(), post.id(), draft.slug());
        }
        if (!slug.equals(post.slug())) {
            addOldAddresses(post.id(), List.of(post.kind().decodedPath(post.slug())), post.isPublicAt(clock.instant()));
        }
        associate(post, draft);
        post.change(slug, content, stamp);
        revision.ifPresent(earlier -> keep(earlier, post));
        sql.execute(Sql.of("delete from post_item where post_id = ?", post.id()));
        linkItems(post, content);
        removeUnusedTags();
        index.put(post.kind().search(), List.of(post.document(content.body().text())));
    }

    public void delete(PostKind kind, List<Long> ids) {
        sql.execute(Sql.of("delete from post where id in").add(Sql.list(ids)));
        index.remove(kind.search(), ids);
        removeUnusedTags();
    }

    /** Addresses that were not public rank below all that were, so a draft cannot take over a redirect. */
    public void addOldAddresses(long id, List<String> paths, boolean werePublic) {
        String upsert = """
                insert into old_address (path, post_id, public_until) select value, ?, ? from json_each(?) where true
                on conflict do update set public_until = max(public_until, excluded.public_until)""";
        sql.execute(Sql.of(upsert, id, werePublic ? clock.millis() : 0, Sql.json(paths)));
    }

    /** Rejects a typed slug that is taken, where a generated one would get a number. */
    public String requireFreeSlug(PostKind kind, long id, String typed) {
        String slug = Slugs.unique(typed, "", any -> false);
        new Problems()
                .addIf(slug.isEmpty(), "slug", Message.of("post.slug.invalid"))
                .addIf(!freeSlug(kind, id, typed).equals(slug), "slug", Message.of("post.slug.taken"))
                .throwIfAny();
        return slug;
    }

    private String freeSlug(PostKind kind, long id, String words) {
        String base = Slugs.unique(words, "post", any -> false);
        Set<String> taken =
                Set.copyOf(sql.texts(Sql.of("select slug from post where kind = ? and id <> ?", kind.name(), id)
                        .add("and slug between ? and ?", base, base + "-:")));
        return Slugs.unique(words, "post", taken::contains);
    }

    /** Sets the cover and the tags. An unknown picture and one that the caller may not use get the same error. */
    private void associate(Post post, PostDraft draft) {
        Long cover = draft.coverId();
        boolean refused = cover != null
                && !cover.equals(post.coverId())
                && pictures.findUsable(cover).isEmpty();
        new Problems().addIf(refused, "cover", Message.of("item.pictures.gone")).throwIfAny();
        List<Tag> tags = findOrAddTags(draft.tags());
        post.changeCover(cover == null ? null : em.find(Picture.class, cover));
        post.changeTags(tags);
    }

    private void keep(Revision revision, Post post) {
        em.persist(revision);
        sql.execute(Sql.of("delete from revision where id in (select id from revision")
                .add("where post_id = ? order by id desc limit -1 offset ?)", post.id(), KEPT_REVISIONS));
    }

    private void linkItems(Post post, PostContent content) {
        if (!content.body().itemIds().isEmpty()) {
            sql.execute(Sql.of("insert into post_item (post_id, item_id) select ?, id from item where id in", post.id())
                    .add(Sql.list(content.body().itemIds())));
        }
    }

    private List<Tag> findOrAddTags(List<String> names) {
        if (names.isEmpty()) {
            return List.of();
        }
        Map<String, Tag> known = em
                .createQuery("select t from Tag t where t.nameKey in :keys", Tag.class)
                .setParameter("keys", names.stream().map(TextKeys::identity).toList())
                .getResultList()
                .stream()
                .collect(Collectors.toMap(Tag::key, tag -> tag));
        return names.stream()
                .map(name -> known.computeIfAbsent(TextKeys.identity(name), key -> addTag(name)))
                .toList();
    }

    private Tag addTag(String name) {
        Tag tag = new Tag(name, slug -> sql.number(Sql.of("select count(*) from tag where slug = ?", slug)) > 0);
        em.persist(tag);
        em.flush();
        return tag;
    }

    private void removeUnusedTags() {
        sql.execute(Sql.of("delete from tag where not exists (select 1 from post_tag where tag_id = tag.id)"));
    }
}
