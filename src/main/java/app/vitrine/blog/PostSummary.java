package app.vitrine.blog;

import app.vitrine.account.Caller;
import app.vitrine.account.Role;
import app.vitrine.platform.web.Address;
import java.time.Instant;

/** A post as a list shows it. */
public record PostSummary(
        long id, String slug, String title, String excerpt, long authorId, String author, Instant publishedAt) {
    public String path() {
        return "/blog/" + Address.encode(slug);
    }

    public String editPath() {
        return "/write/" + id;
    }

    public String authorPath() {
        return "/authors/" + author;
    }

    /** Authors edit their own posts; editors and admins edit anyone's. */
    public boolean isEditableBy(Caller caller) {
        return caller.role().includes(authorId == caller.accountId() ? Role.AUTHOR : Role.EDITOR);
    }
}
