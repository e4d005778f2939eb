package app.vitrine.blog;

import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Address;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** Asks before a post is deleted. */
@Named
@RequestScoped
@Route(path = "/write/{id}/delete", view = "/write/delete.xhtml")
public class DeletePostPage implements Page {
    @Inject
    private PostService posts;

    @Inject
    private Exchange exchange;

    private PostSummary post;

    @Override
    public void load(Address address) {
        post = posts.edit(address.id()).summary();
    }

    public void delete() {
        posts.delete(post.id());
        exchange.redirect("/blog", Message.of("notice.deleted", post.title()));
    }

    public PostSummary getPost() {
        return post;
    }
}
