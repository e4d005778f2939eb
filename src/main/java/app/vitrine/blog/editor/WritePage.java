package app.vitrine.blog.editor;

import static java.util.Objects.requireNonNull;

import app.vitrine.account.CurrentUser;
import app.vitrine.blog.PostDetail;
import app.vitrine.blog.PostDraft;
import app.vitrine.blog.PostKind;
import app.vitrine.blog.PostSection;
import app.vitrine.blog.PostState;
import app.vitrine.blog.PostStatus;
import app.vitrine.blog.PostSummary;
import app.vitrine.catalogue.browse.ItemListService;
import app.vitrine.media.PictureService;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.EditPage;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.form.NewForms;
import app.vitrine.platform.web.http.Address;
import app.vitrine.site.CurrentSite;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one form that writes and edits a post or a page. */
@Named
@RequestScoped
@Route(
        path = {"/write", "/write/{id}", WritePage.NEW_PAGE},
        view = "/write/form.xhtml")
public class WritePage extends EditPage {
    static final String NEW_PAGE = "/admin/pages/new";

    @Inject
    private PostService posts;

    @Inject
    private PictureService pictures;

    @Inject
    private ItemListService items;

    @Inject
    private CurrentSite site;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private Exchange exchange;

    @Inject
    private NewForms newForms;

    private @Nullable PostSummary post;
    private PostKind kind;

    private PostFields fields;
    private List<PostSection> passages = List.of();

    @Override
    public void load(Address address) {
        kind = address.path().startsWith(NEW_PAGE) ? PostKind.PAGE : PostKind.POST;
        PostDraft.Publishing usual =
                new PostDraft.Publishing(PostStatus.DRAFT, null, kind == PostKind.POST, kind == PostKind.PAGE);
        PostDraft draft = new PostDraft("", "", "", "", List.of(), null, usual);
        if (address.has("id")) {
            PostDetail stored = posts.requireEditable(address.id());
            post = stored.summary();
            kind = post.kind();
            draft = stored.draft();
            setVersion(stored.version());
        } else {
            exchange.keepInHistory();
        }
        fields = new PostFields(draft, site.getSettings().zone(), pictures);
    }

    public void publish() {
        boolean wasPublic = post != null && post.isPublic();
        PostSummary saved = save(PostStatus.PUBLISHED);
        Message done = Message.of(wasPublic ? "post.saved." + kind : "post.published." + kind);
        exchange.redirect(
                saved.path(), saved.isPublic() ? done : Message.of("post.scheduled", site.dateAndTime(saved.date())));
    }

    public void saveDraft() {
        exchange.redirect(save(PostStatus.DRAFT).editPath(), Message.of("post.draftSaved"));
    }

    public void preview() {
        fields.getCover().resolve(exchange.form());
        passages = PostSection.of(posts.preview(fields.getBody()), items);
    }

    public void askToDelete() {
        exchange.redirect(requireNonNull(post).editPath() + "/delete");
    }

    private PostSummary save(PostStatus status) {
        PostDraft draft = fields.toDraft(status, exchange.form());
        if (post != null) {
            return posts.update(post.id(), getVersion(), draft);
        }
        // If both title and body differ, the author has used the form again for another post.
        PostSummary saved = newForms.find(exchange.getFormId())
                .filter(earlier -> earlier.hasAnyOf(draft.title(), draft.body()))
                .flatMap(earlier -> saveAgain(earlier, draft))
                .orElseGet(() -> posts.add(kind, draft));
        newForms.remember(
                exchange.getFormId(),
                saved.id(),
                posts.requireEditable(saved.id()).version(),
                draft.title(),
                draft.body());
        return saved;
    }

    /** Empty if that post has been deleted since. After a conflict, the form's version is the later one. */
    private Optional<PostSummary> saveAgain(NewForms.Created earlier, PostDraft draft) {
        return posts.findLive(earlier.id())
                .map(stored -> posts.update(
                        stored.id(),
                        Math.max(earlier.version(), getVersion()),
                        draft.orPublishedAt(stored.publishedAt())));
    }

    /** Whether it has been published or scheduled, so that saving is the main action. */
    public boolean isReleased() {
        return post != null && (post.isPublic() || post.state() == PostState.SCHEDULED);
    }

    public String getListPath() {
        return PostTablePage.path(kind, currentUser.isEditor());
    }

    public @Nullable PostSummary getPost() {
        return post;
    }

    public PostKind getKind() {
        return kind;
    }

    public PostFields getFields() {
        return fields;
    }

    public List<PostSection> getPassages() {
        return passages;
    }
}
