package app.vitrine.blog.reading;

import app.vitrine.blog.BlogService;
import app.vitrine.blog.PostSummary;
import app.vitrine.blog.TagSummary;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import app.vitrine.search.SearchKind;
import app.vitrine.search.SearchQuery;
import app.vitrine.search.SearchResults;
import app.vitrine.search.SearchService;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** The posts, newest first: all of them, or one author's, or one tag's. With a search, the best matches. */
@Named
@RequestScoped
@Route(
        path = {"/blog", "/authors/{username}", "/tags/{slug}"},
        view = "/blog/list.xhtml",
        cached = Route.Cached.FOR_ANONYMOUS)
public class BlogPage implements Page {
    @Inject
    private BlogService blog;

    @Inject
    private SearchService search;

    private String title = Message.of("blog.title").text();

    private @Nullable Slice<PostSummary> posts;
    private @Nullable SearchResults results;

    @Override
    public void load(Address address) {
        if (address.has("username")) {
            posts = blog.newestBy(address.variable("username"), address.page());
            title = Message.of("blog.by", first(posts).author().name()).text();
        } else if (address.has("slug")) {
            TagSummary tag = blog.tag(address.variable("slug"));
            posts = blog.newestTagged(tag, address.page());
            first(posts);
            title = Message.of("blog.tagged", tag.name()).text();
        } else if (SearchQuery.of(address).given()) {
            results = search.search(SearchQuery.of(address), SearchKind.POST, address.page());
        } else {
            posts = blog.newest(address.page());
        }
    }

    /** An author or tag without public posts is a 404, so that nobody can probe for members' names or drafts' tags. */
    private static PostSummary first(Slice<PostSummary> found) {
        return found.rows().stream().findFirst().orElseThrow(NotFoundException::new);
    }

    public String getTitle() {
        return title;
    }

    public @Nullable Slice<PostSummary> getPosts() {
        return posts;
    }

    public @Nullable SearchResults getResults() {
        return results;
    }
}
