package app.vitrine.blog;

import app.vitrine.account.Visitor;
import app.vitrine.platform.web.Address;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** A post's public page. */
@Named
@RequestScoped
@Route(path = "/blog/{slug}", view = "/blog/post.xhtml")
public class PostPage implements Page {
    @Inject
    private BlogService blog;

    @Inject
    private Visitor visitor;

    private PostDetail post;
    private boolean editable;

    @Override
    public void load(Address address) {
        post = blog.get(address.variable("slug"));
        editable = visitor.caller().filter(post.summary()::isEditableBy).isPresent();
    }

    public PostDetail getPost() {
        return post;
    }

    public boolean isEditable() {
        return editable;
    }
}
