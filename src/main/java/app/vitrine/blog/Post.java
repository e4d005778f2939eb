package app.vitrine.blog;

import app.vitrine.account.Account;
import app.vitrine.account.Visibility;
import app.vitrine.media.Picture;
import app.vitrine.platform.database.VersionedEntity;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Slugs;
import app.vitrine.search.Passage;
import app.vitrine.search.SearchDocument;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OrderColumn;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A blog post or a static page. */
@Entity
@SuppressWarnings("UnusedVariable") // Queries read the fields.
public class Post extends VersionedEntity {
    @Enumerated(EnumType.STRING)
    private PostKind kind;

    @Enumerated(EnumType.STRING)
    private PostStatus status;

    @ManyToOne
    @JoinColumn(name = "author_id")
    private Account author;

    @Column(name = "published_at")
    private @Nullable Instant publishedAt;

    @Column(name = "updated_at")
    private Instant updatedAt;

    @Column(name = "updated_by")
    private String updatedBy;

    @ManyToOne
    @JoinColumn(name = "cover_id")
    private @Nullable Picture cover;

    @ManyToMany
    @JoinTable(
            name = "post_tag",
            joinColumns = @JoinColumn(name = "post_id"),
            inverseJoinColumns = @JoinColumn(name = "tag_id"))
    @OrderColumn(name = "position")
    private List<Tag> tags = new ArrayList<>();

    @Column(name = "comments_open")
    private boolean commentsOpen;

    @Column(name = "in_menu")
    private boolean inMenu;

    /** The site and id that it was imported from. */
    private @Nullable String source;

    private String slug;
    private String title;

    @Column(name = "own_excerpt")
    private boolean ownExcerpt;

    private String excerpt;
    private String body;

    @Column(name = "body_html")
    private String bodyHtml;

    protected Post() {}

    Post(
            PostKind kind,
            Account author,
            @Nullable String source,
            String slug,
            PostContent content,
            PostContent.Stamp stamp) {
        this.kind = kind;
        this.author = author;
        this.source = source;
        change(slug, content, stamp);
    }

    final void change(String newSlug, PostContent content, PostContent.Stamp stamp) {
        PostDraft draft = content.draft();
        slug = newSlug;
        title = draft.title();
        body = draft.body();
        bodyHtml = content.body().html();
        ownExcerpt = !draft.excerpt().isEmpty();
        excerpt = ownExcerpt ? draft.excerpt() : content.body().excerpt();

        status = draft.publishing().status();
        publishedAt = draft.publishing().at();
        if (publishedAt == null && status == PostStatus.PUBLISHED) {
            publishedAt = stamp.at();
        }
        commentsOpen = draft.publishing().commentsOpen();
        inMenu = kind == PostKind.PAGE && draft.publishing().inMenu();
        updatedAt = stamp.at();
        updatedBy = stamp.username();
    }

    void changeCover(@Nullable Picture picture) {
        cover = picture;
    }

    void changeTags(List<Tag> newTags) {
        tags.clear();
        tags.addAll(newTags);
    }

    /** Throws a {@link RefusedException} if the post is in the trash, or has been saved since the editor loaded it. */
    public void requireChangeable(long seenVersion) {
        if (status == PostStatus.TRASHED) {
            throw new InvalidException(Message.of("post.hidden.TRASHED"));
        }
        requireVersion(seenVersion);
    }

    /** The revision to keep if the draft changes the title or the body. Call before {@link #change}. */
    Optional<Revision> revisionBefore(PostDraft draft) {
        return (title.equals(draft.title()) && body.equals(draft.body()))
                ? Optional.empty()
                : Optional.of(new Revision(this, new PostContent.Stamp(updatedBy, updatedAt), title, body));
    }

    /** The caller persists it. A post can have thousands of comments, so they are not mapped as a collection. */
    public Comment addComment(Account commenter, @Nullable Comment replyTo, String text, Instant now) {
        if (!commentsOpen || !isPublicAt(now)) {
            throw new InvalidException(Message.of("comment.closed"));
        }
        return new Comment(this, commenter, replyTo, text, now);
    }

    public void trash() {
        if (status == PostStatus.TRASHED) {
            throw new NotFoundException();
        }
        status = PostStatus.TRASHED;
    }

    /** As a draft, so that nothing is published by surprise. */
    public void restore() {
        if (status == PostStatus.TRASHED) {
            status = PostStatus.DRAFT;
        }
    }

    /** The slug follows the title until it is chosen by hand, or the post gets a date and may have been linked to. */
    boolean slugFollowsTitle() {
        return publishedAt == null
                && slug.matches(Pattern.quote(Slugs.unique(title, "post", any -> false)) + "(-\\d+)?");
    }

    SearchDocument document(String text) {
        long shownFrom = publishedAt == null ? 0 : publishedAt.toEpochMilli();
        return new SearchDocument(
                id(),
                kind.path(slug),
                title,
                List.of(new Passage("", text)),
                List.of(),
                status == PostStatus.PUBLISHED,
                shownFrom,
                Visibility.PUBLIC);
    }

    public PostKind kind() {
        return kind;
    }

    String slug() {
        return slug;
    }

    public String title() {
        return title;
    }

    boolean isDraft() {
        return status == PostStatus.DRAFT;
    }

    boolean isPublicAt(Instant now) {
        return PostState.of(status, publishedAt, now) == PostState.PUBLISHED;
    }

    @Nullable
    Long coverId() {
        return cover == null ? null : cover.id();
    }
}
