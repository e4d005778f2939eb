package app.vitrine.blog;

import app.vitrine.platform.database.Slice;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Address;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** The posts, newest first: all of them, or one author's. */
@Named
@RequestScoped
@Route(
        path = {"/blog", "/authors/{username}"},
        view = "/blog/list.xhtml")
public class BlogPage implements Page {
    @Inject
    private BlogService blog;

    private String title;
    private Slice<PostSummary> posts;

    @Override
    public void load(Address address) {
        if (address.has("username")) {
            posts = blog.newestBy(address.variable("username"), address.page());
            // Without posts there is no page, so that nobody can probe for the names of members.
            PostSummary first = posts.rows().stream().findFirst().orElseThrow(NotFoundException::new);
            title = Message.of("blog.by", first.author()).text();
        } else {
            posts = blog.newest(address.page());
            title = Message.of("blog.title").text();
        }
    }

    public String getTitle() {
        return title;
    }

    public Slice<PostSummary> getPosts() {
        return posts;
    }
}
