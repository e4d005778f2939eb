package app.vitrine.blog;

import app.vitrine.account.Account;
import app.vitrine.platform.database.Editable;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Markdown;
import app.vitrine.search.SearchDocument;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import java.time.Instant;

/** An entry in the blog. Its slug is made once, from the first title, so that links to it keep working. */
@Entity
public class Post extends Editable {
    private String slug;
    private String title;
    private String body;

    @Column(name = "body_html")
    private String bodyHtml;

    private String excerpt;

    @ManyToOne
    @JoinColumn(name = "author_id")
    private Account author;

    @Column(name = "published_at")
    private Instant publishedAt;

    protected Post() {}

    Post(String slug, Account author, Content content, Instant now) {
        this.slug = slug;
        this.author = author;
        publishedAt = now;
        change(content);
    }

    /** A draft that has passed the rules, with the slow work on it done. */
    record Content(String title, Markdown body, String excerpt) {
        static Content of(PostDraft draft) {
            Problems.in(draft).throwIfAny();
            Markdown body = new Markdown(draft.body());
            return new Content(draft.title(), body, body.excerpt());
        }
    }

    final void change(Content content) {
        title = content.title();
        body = content.body().source();
        bodyHtml = content.body().html();
        excerpt = content.excerpt();
    }

    PostSummary summary() {
        return new PostSummary(id(), slug, title, excerpt, author.id(), author.username(), publishedAt);
    }

    SearchDocument document() {
        return new SearchDocument(id(), summary().path(), title, Markdown.plainText(bodyHtml), true);
    }

    PostDetail detail() {
        return new PostDetail(summary(), body, bodyHtml, version());
    }
}
