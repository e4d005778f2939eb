package app.vitrine.blog;

import static java.util.Objects.requireNonNull;

import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Address;
import app.vitrine.platform.web.EditPage;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Route;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** The one form that writes and edits a post. */
@Named
@RequestScoped
@Route(
        path = {"/write", "/write/{id}"},
        view = "/write/form.xhtml")
public class WritePage extends EditPage {
    @Inject
    private PostService posts;

    @Inject
    private Exchange exchange;

    private @Nullable PostSummary post;
    private String title = "";
    private String body = "";

    @Override
    public void load(Address address) {
        if (address.has("id")) {
            PostDetail stored = posts.edit(address.id());
            post = stored.summary();
            setVersion(stored.version());
            title = stored.summary().title();
            body = stored.body();
        }
    }

    public void save() {
        PostDraft draft = new PostDraft(title, body);
        if (post == null) {
            exchange.redirect(posts.publish(draft).path(), Message.of("post.published"));
        } else {
            posts.update(post.id(), getVersion(), draft);
            exchange.redirect(post.path(), Message.of("post.saved"));
        }
    }

    public void askToDelete() {
        exchange.redirect(requireNonNull(post).editPath() + "/delete");
    }

    public @Nullable PostSummary getPost() {
        return post;
    }

    public String getTitle() {
        return title;
    }

    public void setTitle(String title) {
        this.title = title;
    }

    public String getBody() {
        return body;
    }

    public void setBody(String body) {
        this.body = body;
    }
}
