package app.vitrine.admin;

import app.vitrine.account.AccountStatus;
import app.vitrine.account.CurrentUser;
import app.vitrine.account.profile.AccountService;
import app.vitrine.admin.backup.BackupService;
import app.vitrine.admin.setup.FirstStepsService;
import app.vitrine.admin.setup.SampleService;
import app.vitrine.blog.PostKind;
import app.vitrine.blog.PostSummary;
import app.vitrine.blog.comment.CommentService;
import app.vitrine.blog.editor.PostService;
import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.browse.ItemListService;
import app.vitrine.catalogue.browse.ItemQuery;
import app.vitrine.catalogue.browse.Scope;
import app.vitrine.catalogue.enquiry.NewEnquiries;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import app.vitrine.search.SearchQuery;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first page of the admin area: how much there is of everything, and the way to add more. */
@Named
@RequestScoped
@Route(path = "/admin", view = "/admin/dashboard.xhtml")
public class DashboardPage implements Page {
    private static final int RECENT_POSTS = 5;

    @Inject
    private BackupService backups;

    @Inject
    private Catalogue catalogue;

    @Inject
    private ItemListService itemLists;

    @Inject
    private PostService writing;

    @Inject
    private CommentService comments;

    @Inject
    private NewEnquiries newEnquiries;

    @Inject
    private AccountService accounts;

    @Inject
    private SampleService samples;

    @Inject
    private FirstStepsService firstSteps;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private Exchange exchange;

    private final List<Tile> tiles = new ArrayList<>();
    private List<PostSummary> recentPosts;
    private List<FirstStepsService.Step> steps = List.of();
    private boolean samplesPresent;
    private BackupService.@Nullable Status backupStatus;

    /** A count that leads to its list, with the action that adds to it. */
    public record Tile(String label, long count, String path, String action, String actionPath) {}

    @Override
    public void load(Address address) {
        for (CollectionDefinition collection : catalogue.getCollections()) {
            String add = Message.of(
                            "action.addThing",
                            Text.inSentence(collection.labels().item()))
                    .text();
            tiles.add(new Tile(
                    collection.labels().items(),
                    itemLists.match(ItemQuery.of(collection, Scope.ALL)).count(),
                    collection.adminPath(),
                    add,
                    collection.adminPath() + "/new"));
        }
        Slice<PostSummary> posts = writing.list(PostKind.POST, null, SearchQuery.NONE, 1);
        recentPosts = posts.rows().stream().limit(RECENT_POSTS).toList();
        tiles.add(new Tile(
                Message.of("posts.title.POST").text(),
                posts.total(),
                "/admin/posts",
                Message.of("post.new.POST").text(),
                "/write"));
        if (newEnquiries.getCount() > 0) {
            tiles.add(new Tile(
                    Message.of("enquiries.title").text(),
                    newEnquiries.getCount(),
                    "/admin/enquiries",
                    Message.of("enquiries.reply").text(),
                    "/admin/enquiries"));
        }
        long waiting = comments.list(false, 1).total();
        if (waiting > 0) {
            tiles.add(new Tile(
                    Message.of("comments.waitingTile").text(),
                    waiting,
                    "/admin/comments",
                    Message.of("comments.moderate").text(),
                    "/admin/comments"));
        }
        if (currentUser.isAdmin()) {
            loadForAdmin();
        }
    }

    private void loadForAdmin() {
        tiles.add(new Tile(
                Message.of("users.title").text(),
                accounts.count(),
                "/admin/users",
                Message.of("users.add").text(),
                "/admin/users/new"));
        long newcomers = accounts.countUnapproved();
        if (newcomers > 0) {
            tiles.add(new Tile(
                    AccountStatus.UNAPPROVED.label(),
                    newcomers,
                    "/admin/users",
                    Message.of("comments.approve").text(),
                    "/admin/users"));
        }
        steps = firstSteps.steps();
        samplesPresent = samples.arePresent();
        backupStatus = backups.status();
    }

    public void removeSamples() {
        samples.remove();
        exchange.redirect("/admin", Message.of("samples.removed"));
    }

    public void hideSteps() {
        firstSteps.hide();
        exchange.redirect("/admin");
    }

    public List<FirstStepsService.Step> getSteps() {
        return steps;
    }

    public List<Tile> getTiles() {
        return tiles;
    }

    public List<PostSummary> getRecentPosts() {
        return recentPosts;
    }

    public boolean isSamplesPresent() {
        return samplesPresent;
    }

    /** Null for an editor. */
    public BackupService.@Nullable Status getBackups() {
        return backupStatus;
    }
}
