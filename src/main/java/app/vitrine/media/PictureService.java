package app.vitrine.media;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;
import static java.nio.charset.StandardCharsets.UTF_8;

import app.vitrine.account.AccountStore;
import app.vitrine.account.CurrentUser;
import app.vitrine.media.decode.FileFormat;
import app.vitrine.media.decode.PictureDecoder;
import app.vitrine.platform.Roles;
import app.vitrine.platform.config.Environment;
import app.vitrine.platform.config.PictureNames;
import app.vitrine.platform.config.Tokens;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.form.Upload;
import app.vitrine.site.audit.AuditAction;
import app.vitrine.site.audit.AuditArea;
import app.vitrine.site.audit.AuditLog;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Stores and finds pictures. */
@Stateless
@TransactionAttribute(SUPPORTS)
public class PictureService {
    private static final int HASH_BYTES = 16;
    private static final int PAGE_SIZE = 24;

    @PersistenceContext
    private EntityManager em;

    @Inject
    private AccountStore accounts;

    @Inject
    private SqlRunner sql;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private PictureFiles files;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private AuditLog audit;

    @Inject
    private Clock clock;

    @Inject
    private Environment environment;

    /** Stores an upload, unless the same bytes were uploaded before. Throws {@link InvalidException} for a refusal. */
    @RolesAllowed(Roles.AUTHOR)
    public PictureSummary store(Upload upload) {
        return store(upload, 0);
    }

    /** The same, with quarter turns clockwise. Addresses never change their content, so each rotation is a picture. */
    @RolesAllowed(Roles.AUTHOR)
    public PictureSummary store(Upload upload, int turns) {
        String content = hashOf(upload.sha256());
        String hash = turns == 0 ? content : hashOf(Tokens.sha256((content + turns).getBytes(UTF_8)));
        return files.decoding(upload, () -> {
            Picture known = byHash(hash).orElse(null);
            files.requireRoom(known == null ? upload.bytes() : 0);
            if (known != null) {
                String original = known.summary().original().isEmpty()
                        ? PictureNames.original(
                                content, FileFormat.detect(upload).extension())
                        : known.summary().original();
                files.keep(original, upload);
                return recordUpload(known, original, "");
            }
            PictureDecoder.Decoded decoded = PictureDecoder.decode(upload, turns);
            String original = PictureNames.original(content, decoded.format().extension());
            files.keep(original, upload);
            files.write(hash, decoded.renditions());
            return recordUpload(
                    new Picture(hash, upload.name(), original, turns, decoded.renditions()), original, decoded.text());
        });
    }

    /** Refuses what {@link #store} would, but stores nothing. Returns the {@link PictureSummary#contentHash}. */
    @RolesAllowed(Roles.AUTHOR)
    public String check(Upload upload) {
        String hash = hashOf(upload.sha256());
        if (byHash(hash).isEmpty()) {
            files.decoding(upload, () -> PictureDecoder.decode(upload, 0));
        }
        return hash;
    }

    /** The picture after more quarter turns clockwise. */
    @RolesAllowed(Roles.EDITOR)
    public PictureSummary rotate(PictureSummary picture, int turns) {
        if (turns == 0 || picture.audio()) {
            return picture;
        }
        Path file = bestFile(picture)
                .orElseThrow(() -> new InvalidException(Message.of("picture.fileMissing", picture.name())));
        return store(Upload.of(picture.name(), file), (picture.turns() + turns) % 4);
    }

    /** The original, or for a picture that has none, its largest rendition. */
    @RolesAllowed(Roles.EDITOR)
    public Optional<Path> bestFile(PictureSummary picture) {
        return files.find(
                picture.original().isEmpty()
                        ? PictureNames.of(picture.hash(), picture.width(), picture.extension())
                        : picture.original());
    }

    /** An upload as it came. */
    public record Original(String name, String mediaType, Path file) {}

    @RolesAllowed(Roles.EDITOR)
    public Original original(long id) {
        PictureSummary picture =
                NotFoundException.unlessPresent(find(List.of(id)).get(id));
        Path file = files.find(picture.original())
                .orElseThrow(() -> new NotFoundException(Message.of("picture.noOriginal")));
        return new Original(picture.fileName(), picture.format().orElseThrow().mediaType(), file);
    }

    /** The same from a stream, which is not read until the caller's role has been checked. */
    @RolesAllowed(Roles.AUTHOR)
    public PictureSummary store(String name, InputStream content) throws IOException {
        return Upload.receive(environment.data().uploads(), name, content, PictureDecoder.MAX_MEGABYTES)
                .consume(this::store);
    }

    /** Those of the pictures that exist, by id. */
    @PermitAll
    public Map<Long, PictureSummary> find(Collection<Long> ids) {
        return select(Sql.of("id in").add(Sql.list(ids))).stream()
                .collect(Collectors.toMap(PictureSummary::id, picture -> picture));
    }

    /** For a picture that something may or may not have. */
    @PermitAll
    public Optional<PictureSummary> find(@Nullable Long id) {
        return Optional.ofNullable(id).map(wanted -> find(List.of(wanted)).get(wanted));
    }

    @PermitAll
    public Map<String, PictureSummary> findByHash(Set<String> hashes) {
        return select(Sql.of("hash in").add(Sql.list(hashes))).stream()
                .collect(Collectors.toMap(PictureSummary::hash, picture -> picture));
    }

    /** The picture, if the caller may put it on something of their own. */
    @RolesAllowed(Roles.AUTHOR)
    public Optional<PictureSummary> findUsable(long id) {
        return select(Sql.of("id = ? and", id).add(usable())).stream().findFirst();
    }

    /** Those that the caller may use, the newest first. */
    @RolesAllowed(Roles.AUTHOR)
    public Slice<PictureSummary> offered(int page) {
        Sql where = Sql.of("where").add(usable());
        return sql.slice(
                PictureSummary.class,
                Sql.of("select count(*) from picture").add(where),
                PictureSummary.SELECT.add(where).add("order by id desc"),
                page,
                PAGE_SIZE);
    }

    /** A rendition, by the last part of its address. */
    @PermitAll
    public Optional<Path> rendition(String name) {
        return files.find(name).filter(any -> PictureNames.isRendition(name));
    }

    private static String hashOf(byte[] digest) {
        return HexFormat.of().formatHex(digest, 0, HASH_BYTES);
    }

    private List<PictureSummary> select(Sql condition) {
        return sql.list(PictureSummary.class, PictureSummary.SELECT.add("where").add(condition));
    }

    /** An author may use only their own uploads, as other pictures may belong to hidden items and drafts. */
    private Sql usable() {
        return Sql.of(
                "not is_private and (? or id in (select picture_id from picture_uploader where account_id = ?))",
                currentUser.isEditor(),
                currentUser.requireCaller().accountId());
    }

    private Optional<Picture> byHash(String hash) {
        return em
                .createQuery("select p from Picture p where p.hash = :hash", Picture.class)
                .setParameter("hash", hash)
                .getResultList()
                .stream()
                .findFirst();
    }

    /** The picture was made or loaded outside this transaction, and another upload may have stored it since. */
    private PictureSummary recordUpload(Picture picture, String original, String text) {
        return transaction.get(() -> {
            Picture managed = byHash(picture.summary().hash()).orElse(picture);
            boolean isNew = managed.id() == 0;
            managed.keepOriginal(original);
            managed.uploadedBy(accounts.current(), clock.instant());
            if (isNew) {
                // It may be a new rotation of a private file.
                if (!select(Sql.of("is_private and original = ?", original)).isEmpty()) {
                    managed.makePrivate();
                }
                em.persist(managed);
                audit.record(
                        AuditArea.PICTURE,
                        AuditAction.CREATED,
                        managed.summary().name());
            }
            em.flush();
            if (isNew && !text.isEmpty()) {
                sql.execute(Sql.of("insert into picture_text values (?, ?)", managed.id(), text));
            }
            return managed.summary();
        });
    }
}
