package app.vitrine.media;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.account.Visitor;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.web.Upload;
import app.vitrine.site.Act;
import app.vitrine.site.Area;
import app.vitrine.site.Audit;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Stores and finds pictures. */
@Stateless
@TransactionAttribute(SUPPORTS)
public class PictureService {
    private static final int HASH_BYTES = 16;
    private static final int PAGE_SIZE = 24;
    private static final int MAX_NAME_LENGTH = 100;

    @Inject
    private SqlRunner sql;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private PictureFiles files;

    @Inject
    private Visitor visitor;

    @Inject
    private Audit audit;

    /** Stores an upload, unless the same bytes were uploaded before. Throws {@link InvalidException} for a refusal. */
    @RolesAllowed(Roles.AUTHOR)
    public PictureSummary store(Upload upload) {
        return files.exclusively(() -> {
            String hash = HexFormat.of().formatHex(upload.sha256(), 0, HASH_BYTES);
            Sql sameBytes = Sql.of("hash = ?", hash);
            if (select(sameBytes).isEmpty()) {
                Renditions renditions = PictureDecoder.decode(upload);
                files.write(hash, renditions);
                transaction.run(() -> {
                    audit.record(Area.PICTURE, Act.CREATED, upload.name());
                    sql.execute(Sql.of(
                            "insert into picture (hash, name, width, height, extension, uploader_id)"
                                    + " values (?, ?, ?, ?, ?, ?)",
                            hash,
                            Text.shorten(upload.name(), MAX_NAME_LENGTH),
                            renditions.width(),
                            renditions.height(),
                            renditions.extension(),
                            visitor.requireCaller().accountId()));
                });
            }
            return select(sameBytes).get(0);
        });
    }

    /** The same from a stream, of which nothing is read before the caller's role is checked. */
    @RolesAllowed(Roles.AUTHOR)
    public PictureSummary store(String name, InputStream content) throws IOException {
        Upload upload = Upload.receive(name, content, PictureDecoder.MAX_MEGABYTES);
        try {
            return store(upload);
        } finally {
            upload.discard();
        }
    }

    /** Those of the pictures that exist, by id. */
    @PermitAll
    public Map<Long, PictureSummary> find(Collection<Long> ids) {
        return select(Sql.of("id in").add(Sql.list(ids))).stream()
                .collect(Collectors.toMap(PictureSummary::id, picture -> picture));
    }

    @PermitAll
    public Map<String, PictureSummary> findByHash(Set<String> hashes) {
        return select(Sql.of("hash in").add(Sql.list(hashes))).stream()
                .collect(Collectors.toMap(PictureSummary::hash, picture -> picture));
    }

    /** The newest first. An author is offered only their own, as the others may be of hidden items and of drafts. */
    @RolesAllowed(Roles.AUTHOR)
    public Slice<PictureSummary> offered(int page) {
        Sql where = Sql.of(
                "where ? or uploader_id = ?",
                visitor.isEditor(),
                visitor.requireCaller().accountId());
        return sql.slice(
                        Sql.of("select count(*) from picture").add(where),
                        PictureSummary.SELECT.add(where).add("order by id desc"),
                        page,
                        PAGE_SIZE)
                .map(PictureSummary::of);
    }

    /** A rendition, by the last part of its address. */
    @PermitAll
    public Optional<Path> file(String name) {
        return files.find(name);
    }

    private List<PictureSummary> select(Sql condition) {
        return sql.rows(PictureSummary.SELECT.add("where").add(condition)).stream()
                .map(PictureSummary::of)
                .toList();
    }
}
