package app.vitrine.transfer.links;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.blog.PostDetail;
import app.vitrine.blog.editor.PostService;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.catalogue.Item;
import app.vitrine.catalogue.ItemDraft;
import app.vitrine.catalogue.ItemPicture;
import app.vitrine.catalogue.ItemRows;
import app.vitrine.catalogue.store.ChangeSource;
import app.vitrine.catalogue.store.ItemWriter;
import app.vitrine.catalogue.store.Origin;
import app.vitrine.catalogue.type.LinkType;
import app.vitrine.media.PictureService;
import app.vitrine.media.PictureSummary;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Batches;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.transfer.Progress;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;

/**
 * Copies the pictures that items and imported posts link to. Each is saved as it arrives, so a further run does only
 * the rest.
 */
@Stateless
@RolesAllowed(Roles.EDITOR)
@TransactionAttribute(SUPPORTS)
public class LinkCopyService {
    @Inject
    private ItemWriter writer;

    @Inject
    private SqlRunner sql;

    @Inject
    private CollectionService collections;

    @Inject
    private ItemRows rows;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private PostService posts;

    @Inject
    private PictureService pictures;

    @Inject
    private Clock clock;

    /** The linked pictures of an item, or without a collection, of a post. */
    public record Linked(@Nullable CollectionDefinition collection, long id, String title, List<String> urls) {
        String path() {
            return (collection == null ? "/write" : collection.adminPath()) + "/" + id;
        }
    }

    public List<Linked> ofItems(CollectionDefinition collection) {
        return Batches.of(sql.numbers(Sql.of(
                        "select id from item where collection_id = ? and not trashed and image_url <> '' order by id",
                        collection.id())))
                .stream()
                .flatMap(batch -> rows.whole(collection.withFields(List.of()), batch).stream())
                .filter(item -> !item.uncopiedUrls().isEmpty())
                .map(item -> new Linked(collection, item.id(), item.title(), item.uncopiedUrls()))
                .toList();
    }

    public List<Linked> ofImportedPosts() {
        return sql
                .numbers(Sql.of("select id from post where source is not null and status <> 'TRASHED'"
                        + " and body_html like '%<img %http%' order by id"))
                .stream()
                .map(posts::requireEditable)
                .map(post -> new Linked(
                        null,
                        post.summary().id(),
                        post.draft().title(),
                        Jsoup.parseBodyFragment(post.bodyHtml()).select("img[src]").eachAttr("src").stream()
                                .filter(LinkType::isWebAddress)
                                .distinct()
                                .toList()))
                .filter(post -> !post.urls().isEmpty())
                .toList();
    }

    public CopyReport copy(List<Linked> all, Downloader downloader, Progress progress) {
        progress.begin(
                Message.of("links.step"),
                all.stream().mapToInt(linked -> linked.urls().size()).sum());
        CopyRun run = new CopyRun(url -> downloader.fetch(url).consume(pictures::store), clock, progress);
        for (Linked linked : all) {
            CollectionDefinition collection = linked.collection();
            run.copy(linked.title(), linked.path(), linked.urls(), arrived -> {
                if (collection == null) {
                    relink(linked.id(), arrived);
                } else {
                    transaction.run(() -> writer.change(
                            collections.get(collection.id()),
                            List.of(linked.id()),
                            Origin.of(ChangeSource.LINK_COPIED),
                            stored -> withCopies(stored.item(), arrived)));
                }
            });
        }
        return run.report();
    }

    private static Item withCopies(Item item, Map<String, PictureSummary> arrived) {
        Set<String> has = item.pictures().stream()
                .map(shown -> shown.picture().contentHash())
                .collect(Collectors.toCollection(HashSet::new));
        List<ItemPicture> added = arrived.entrySet().stream()
                .filter(copy -> has.add(copy.getValue().contentHash()))
                .limit(Math.max(0, ItemDraft.MAX_PICTURES - item.pictures().size()))
                .map(copy -> ItemPicture.of(copy.getValue(), copy.getKey()))
                .toList();
        return item.withMorePictures(added);
    }

    /** The earlier text stays as a revision. */
    private void relink(long id, Map<String, PictureSummary> arrived) {
        PostDetail post = posts.requireEditable(id);
        String body = post.draft().body();
        for (Map.Entry<String, PictureSummary> copy : arrived.entrySet()) {
            body = MarkdownUrls.replace(body, copy.getKey(), copy.getValue().largestPath());
        }
        if (body.equals(post.draft().body())) {
            throw new InvalidException(Message.of("links.notInText"));
        }
        posts.update(id, post.version(), post.draft().withText(post.draft().title(), body));
    }
}
