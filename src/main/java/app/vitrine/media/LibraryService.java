package app.vitrine.media;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.platform.Roles;
import app.vitrine.platform.database.QueryCache;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.text.Message;
import app.vitrine.site.audit.AuditAction;
import app.vitrine.site.audit.AuditArea;
import app.vitrine.site.audit.AuditLog;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The media library: all pictures with where they are used, and deleting those that are not. */
@Stateless
@RolesAllowed(Roles.EDITOR)
@TransactionAttribute(SUPPORTS)
public class LibraryService {
    private static final int PAGE_SIZE = 48;
    private static final int USES_SHOWN = 5;

    /** A new upload may be waiting in a form or in a browser's unsaved text, which the server cannot see. */
    private static final Duration RECENT = Duration.ofDays(7);

    /** Splits each text at "/pictures/" by rewriting it as a JSON array. The pieces then start with a hash. */
    static final String PICTURES_IN_TEXTS = """
            cross join json_each('[' || replace(json_quote(text), '/pictures/', '","') || ']') piece
            cross join picture on picture.hash = substr(piece.value, 1, 32)
            where instr(text, '/pictures/')""";

    @Inject
    private SqlRunner sql;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private PictureFiles files;

    @Inject
    private Instance<PictureUsage> usages;

    @Inject
    private QueryCache queryCache;

    @Inject
    private Clock clock;

    @Inject
    private AuditLog audit;

    /** A picture and its first uses; {@code more} if it has others too. A recent one is never deleted. */
    public record Entry(PictureSummary picture, List<PictureUsage.Use> uses, boolean more, boolean recent) {}

    /** Newest first. */
    public Slice<Entry> list(boolean unusedOnly, int page) {
        Sql where = unusedOnly ? Sql.of("where id in").add(Sql.list(unusedIds())) : Sql.of("");
        Slice<PictureSummary> pictures = sql.slice(
                PictureSummary.class,
                Sql.of("select count(*) from picture").add(where),
                PictureSummary.SELECT.add(where).add("order by id desc"),
                page,
                PAGE_SIZE);
        Map<Long, List<PictureUsage.Use>> uses =
                uses(pictures.rows().stream().map(PictureSummary::id).toList());
        Set<Long> deletable = Set.copyOf(deletableIds());
        return pictures.map(picture -> {
            List<PictureUsage.Use> own = uses.getOrDefault(picture.id(), List.of());
            return new Entry(
                    picture,
                    own.stream().limit(USES_SHOWN).toList(),
                    own.size() > USES_SHOWN,
                    own.isEmpty() && !deletable.contains(picture.id()));
        });
    }

    public List<Long> unusedIds() {
        Sql query = usages.stream()
                .map(usage -> Sql.of("and id not in (select picture_id from (")
                        .add(references(usage))
                        .add("))"))
                .reduce(Sql.of("select id from picture where true"), Sql::add);
        return queryCache.get(query, () -> sql.numbers(query));
    }

    /** The unused pictures that were not uploaded recently. */
    public List<Long> deletableIds() {
        return sql.numbers(
                Sql.of("select id from picture where uploaded_at < ? and id in", clock.millis() - RECENT.toMillis())
                        .add(Sql.list(unusedIds()))
                        .add("order by id"));
    }

    /** Deletes those of the pictures that are still deletable, and returns their number. */
    public int deleteUnused(List<Long> wanted) {
        return files.exclusively(() -> {
            // The rows go first: a leftover file does no harm, and a missing one would.
            List<PictureSummary> deleted = transaction.get(() -> {
                Sql where = Sql.of("where id in")
                        .add(Sql.list(wanted))
                        .add("and id in")
                        .add(Sql.list(deletableIds()));
                List<PictureSummary> rows = sql.list(PictureSummary.class, PictureSummary.SELECT.add(where));
                sql.execute(Sql.of("delete from picture").add(where));
                audit.record(
                        AuditArea.PICTURE,
                        AuditAction.DELETED,
                        Message.of("media.cleared", rows.size()).text());
                return rows;
            });
            Set<String> originals = new HashSet<>();
            for (PictureSummary picture : deleted) {
                files.delete(picture.renditions().keySet());
                originals.add(picture.original());
            }
            // A rotated picture shares its original.
            sql.texts(Sql.of("select '' union select original from picture where original in")
                            .add(Sql.list(originals)))
                    .forEach(originals::remove);
            files.delete(originals);
            return deleted.size();
        });
    }

    /** By picture id, with one more from each feature than is shown. */
    private Map<Long, List<PictureUsage.Use>> uses(List<Long> pictureIds) {
        Map<Long, List<PictureUsage.Use>> uses = new HashMap<>();
        record Reference(long pictureId, long ownerId) {}
        for (PictureUsage usage : usages) {
            List<Reference> rows = sql.list(
                    Reference.class,
                    Sql.of("select picture_id, owner_id from (")
                            .add("select *, row_number() over (partition by picture_id order by owner_id)")
                            .add("as place from (")
                            .add(references(usage))
                            .add(") where picture_id in")
                            .add(Sql.list(pictureIds))
                            .add(") where place <= ?", USES_SHOWN + 1));
            Map<Long, PictureUsage.Use> owners =
                    usage.describe(rows.stream().map(Reference::ownerId).collect(Collectors.toSet()));
            rows.stream()
                    .filter(row -> owners.containsKey(row.ownerId()))
                    .forEach(row -> uses.computeIfAbsent(row.pictureId(), id -> new ArrayList<>())
                            .add(owners.get(row.ownerId())));
        }
        return uses;
    }

    private static Sql references(PictureUsage usage) {
        return Sql.of("select owner_id, picture_id from (")
                .add(usage.attached())
                .add(") union select owner_id, picture.id from (")
                .add(usage.texts())
                .add(")")
                .add(PICTURES_IN_TEXTS);
    }
}
