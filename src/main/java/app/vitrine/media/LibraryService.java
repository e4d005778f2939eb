package app.vitrine.media;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Row;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.text.Message;
import app.vitrine.site.Act;
import app.vitrine.site.Area;
import app.vitrine.site.Audit;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The media library: all pictures with where they are used, and clearing out those that are not. */
@Stateless
@RolesAllowed(Roles.EDITOR)
@TransactionAttribute(SUPPORTS)
public class LibraryService {
    private static final int PAGE_SIZE = 48;
    private static final int USES_SHOWN = 5;

    @Inject
    private SqlRunner sql;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private PictureFiles files;

    @Inject
    private Instance<PictureUser> users;

    @Inject
    private Audit audit;

    /** A picture and its first uses; {@code more} if it has others too. */
    public record Entry(PictureSummary picture, List<PictureUser.Use> uses, boolean more) {}

    /** Newest first. */
    public Slice<Entry> list(boolean unusedOnly, int page) {
        Sql where = unusedOnly ? whereUnused() : Sql.of("");
        Slice<PictureSummary> pictures = sql.slice(
                        Sql.of("select count(*) from picture").add(where),
                        PictureSummary.SELECT.add(where).add("order by id desc"),
                        page,
                        PAGE_SIZE)
                .map(PictureSummary::of);
        List<Long> ids = pictures.rows().stream().map(PictureSummary::id).toList();
        Map<Long, List<PictureUser.Use>> uses = users.stream()
                .flatMap(user -> user.uses(ids, USES_SHOWN + 1).stream())
                .collect(Collectors.groupingBy(PictureUser.Use::pictureId));
        return pictures.map(picture -> {
            List<PictureUser.Use> own = uses.getOrDefault(picture.id(), List.of());
            return new Entry(picture, own.stream().limit(USES_SHOWN).toList(), own.size() > USES_SHOWN);
        });
    }

    public long countUnused() {
        return sql.number(Sql.of("select count(*) from picture").add(whereUnused()));
    }

    /** Gives how many were deleted. The rows go first: a file too many does no harm, and a missing one would. */
    public int deleteUnused() {
        return files.exclusively(() -> {
            List<Row> unused = transaction.get(() -> {
                List<Row> rows = sql.rows(PictureSummary.SELECT.add(whereUnused()));
                sql.execute(Sql.of("delete from picture").add(whereUnused()));
                audit.record(
                        Area.PICTURE,
                        Act.DELETED,
                        Message.of("media.cleared", rows.size()).text());
                return rows;
            });
            for (Row picture : unused) {
                files.delete(PictureSummary.of(picture));
            }
            return unused.size();
        });
    }

    private Sql whereUnused() {
        return users.stream()
                .map(user ->
                        Sql.of("and id not in (").add(user.usedPictureIds()).add(")"))
                .reduce(Sql.of("where true"), Sql::add);
    }
}
