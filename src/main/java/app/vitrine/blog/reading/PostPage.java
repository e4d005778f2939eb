package app.vitrine.blog.reading;

import app.vitrine.account.CurrentUser;
import app.vitrine.blog.BlogService;
import app.vitrine.blog.PostDetail;
import app.vitrine.blog.PostKind;
import app.vitrine.blog.PostSection;
import app.vitrine.blog.comment.CommentService;
import app.vitrine.blog.comment.CommentSummary;
import app.vitrine.catalogue.browse.ItemListService;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.form.Form;
import app.vitrine.platform.web.form.PendingForms;
import app.vitrine.platform.web.http.Address;
import app.vitrine.site.CurrentSite;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The public page of a post or a static page, with its comments and the form for another. */
@Named
@RequestScoped
@Route(
        path = {"/blog/{slug}", "/pages/{page}"},
        view = "/blog/post.xhtml",
        cached = Route.Cached.FOR_ANONYMOUS)
public class PostPage implements Page {
    @Inject
    private BlogService blog;

    @Inject
    private CommentService commenting;

    @Inject
    private ItemListService items;

    @Inject
    private CurrentSite site;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private Exchange exchange;

    @Inject
    private PendingForms pendingForms;

    private PostDetail post;
    private List<PostSection> passages;
    private Slice<CommentSummary> comments;
    private @Nullable CommentSummary answered;
    private boolean editable;
    private String comment = "";

    @Override
    public void load(Address address) {
        post = address.has("slug")
                ? blog.get(PostKind.POST, address.variable("slug"))
                : blog.get(PostKind.PAGE, address.variable("page"));
        passages = PostSection.of(post.bodyHtml(), items);
        editable = currentUser.caller().filter(post.summary()::isEditableBy).isPresent();
        comments = commenting.on(post.summary(), address.page());
        answered = comments.rows().stream()
                .filter(each -> Long.toString(each.id()).equals(address.parameter("reply")))
                .findFirst()
                .orElse(null);
        // The page is public, so the login mechanism lets its form through and does not keep it.
        if (!currentUser.isLoggedIn() && pendingForms.keep(exchange.request(), exchange.response())) {
            exchange.redirect(loginPath(address.link() + "#commenting"), Message.of("login.formKept"));
        }
    }

    public void addComment() {
        if (!currentUser.isLoggedIn()) {
            exchange.redirect(getLoginPath());
            return;
        }
        CommentService.Added added =
                commenting.add(post.summary().id(), answered == null ? null : answered.id(), comment);
        exchange.redirect(
                post.summary().path() + (added.page() > 1 ? "?page=" + added.page() : "") + "#comment-" + added.id(),
                Message.of(added.approved() ? "comment.added" : "comment.waits"));
    }

    public boolean isOpenForComments() {
        return CommentService.isOpen(post, site.getSettings());
    }

    /** Also if comments were closed while one was being written, so that its text is not lost. */
    public boolean isFormShown() {
        return exchange.form().state() != Form.State.NONE || (currentUser.isLoggedIn() && isOpenForComments());
    }

    public String replyPath(CommentSummary to) {
        Map<String, List<String>> query =
                new LinkedHashMap<>(exchange.getAddress().query());
        query.put("reply", List.of(Long.toString(to.id())));
        return new Address("", Map.of(), query).linkAt(post.summary().path()) + "#commenting";
    }

    public String getLoginPath() {
        return loginPath(post.summary().path() + "#comments");
    }

    private static String loginPath(String next) {
        return "/login?next=" + Address.encode(next);
    }

    public PostDetail getPost() {
        return post;
    }

    public List<PostSection> getPassages() {
        return passages;
    }

    public Slice<CommentSummary> getComments() {
        return comments;
    }

    public @Nullable CommentSummary getAnswered() {
        return answered;
    }

    public boolean isEditable() {
        return editable;
    }

    public String getComment() {
        return comment;
    }

    public void setComment(String comment) {
        this.comment = comment;
    }
}
