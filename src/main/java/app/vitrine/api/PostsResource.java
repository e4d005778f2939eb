package app.vitrine.api;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.account.Visitor;
import app.vitrine.blog.BlogService;
import app.vitrine.blog.PostDetail;
import app.vitrine.blog.PostDraft;
import app.vitrine.blog.PostService;
import app.vitrine.blog.PostSummary;
import app.vitrine.platform.database.Slice;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The blog's posts. */
@RequestScoped
@Path("/posts")
@Produces(MediaType.APPLICATION_JSON)
@Consumes(MediaType.APPLICATION_JSON)
public class PostsResource {
    @Inject
    private BlogService blog;

    @Inject
    private PostService posts;

    @Inject
    private Visitor visitor;

    @Inject
    private ApiRequest request;

    /** A post. A list leaves out its version and body; the Markdown is only for those who may edit it. */
    public record PostJson(
            long id,
            @Nullable Long version,
            String url,
            String title,
            String author,
            String publishedAt,
            String excerpt,
            @Nullable String body,
            @Nullable String html) {}

    /** One page of posts. */
    public record PostList(List<PostJson> posts, int page, long pages, long total) {}

    /** A new post, or changes to one. What is left out stays as it is. */
    public record PostInput(
            @Nullable Long version,
            @Nullable String title,
            @Nullable String body) {}

    @GET
    @Operation(operationId = "listPosts", summary = "List posts, the newest first, with page")
    public PostList list() {
        Slice<PostJson> found = blog.newest(request.address().page()).map(post -> json(post, null, null, null));
        return new PostList(found.rows(), found.page(), found.pages(), found.total());
    }

    @GET
    @Path("/{id}")
    @Operation(operationId = "getPost", summary = "Get a post")
    public PostJson get(@PathParam("id") long id) {
        PostDetail post = blog.get(id);
        // The source may hold what the page does not show, such as a comment.
        boolean mayEdit = post.summary().isEditableBy(visitor.requireCaller());
        return json(post.summary(), post.version(), mayEdit ? post.body() : null, post.bodyHtml());
    }

    @POST
    @Operation(operationId = "createPost", summary = "Publish a post (authors)")
    public Response create(PostInput input) {
        long id = posts.publish(
                        new PostDraft(requireNonNullElse(input.title(), ""), requireNonNullElse(input.body(), "")))
                .id();
        return request.created("/posts/" + id, get(id));
    }

    @PATCH
    @Path("/{id}")
    @Operation(operationId = "updatePost", summary = "Change a post, quoting its version (its author, and editors)")
    public PostJson update(@PathParam("id") long id, PostInput input) {
        PostDetail stored = posts.edit(id);
        posts.update(
                id,
                JsonBodies.version(input.version(), stored.version()),
                new PostDraft(
                        requireNonNullElse(input.title(), stored.summary().title()),
                        requireNonNullElse(input.body(), stored.body())));
        return get(id);
    }

    @DELETE
    @Path("/{id}")
    @Operation(operationId = "deletePost", summary = "Delete a post (its author, and editors)")
    public void delete(@PathParam("id") long id) {
        posts.delete(id);
    }

    private PostJson json(PostSummary post, @Nullable Long version, @Nullable String body, @Nullable String html) {
        return new PostJson(
                post.id(),
                version,
                request.url(post.path()),
                post.title(),
                post.author(),
                post.publishedAt().toString(),
                post.excerpt(),
                body,
                html);
    }
}
