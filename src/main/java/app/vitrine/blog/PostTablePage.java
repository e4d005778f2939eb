package app.vitrine.blog;

import app.vitrine.platform.database.Slice;
import app.vitrine.platform.web.Address;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** The editors' table of all posts. */
@Named
@RequestScoped
@Route(path = "/admin/posts", view = "/admin/posts.xhtml")
public class PostTablePage implements Page {
    @Inject
    private BlogService blog;

    private Slice<PostSummary> posts;

    @Override
    public void load(Address address) {
        posts = blog.newest(address.page());
    }

    public Slice<PostSummary> getPosts() {
        return posts;
    }
}
