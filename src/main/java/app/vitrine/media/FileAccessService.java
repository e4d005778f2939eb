package app.vitrine.media;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.account.CurrentUser;
import app.vitrine.account.Visibility;
import app.vitrine.platform.database.QueryCache;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.problem.NotFoundException;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.List;

/**
 * Who may fetch a stored file. A private one is for staff. Any other is for the widest audience of the things that have
 * it, and a file that nothing has yet is for whoever knows its address.
 */
@Stateless
@PermitAll
@TransactionAttribute(SUPPORTS)
public class FileAccessService {

    @Inject
    private SqlRunner sql;

    @Inject
    private Instance<PictureUsage> usages;

    @Inject
    private QueryCache queryCache;

    @Inject
    private CurrentUser currentUser;

    /** All rotations of an upload, and the level of the widest audience of the things that they are attached to. */
    public record Access(List<Long> pictureIds, boolean isPrivate, int level) {
        public boolean isPublic() {
            return level == Visibility.PUBLIC.level();
        }
    }

    private record Mention(long id, int audience) {}

    /** Whether anyone may fetch the file after all. Throws {@link NotFoundException} if the caller may not. */
    public boolean requireReadable(Access access) {
        int caller = currentUser.audience().level();
        // Looking through texts is slow, so it is done only where it can change the answer.
        int level = access.isPrivate() || access.level() <= caller
                ? access.level()
                : Math.min(access.level(), levelInTexts(access.pictureIds()));
        if (level > caller) {
            throw new NotFoundException();
        }
        return level == Visibility.PUBLIC.level();
    }

    /** The same for every caller. The hash is that of a picture, or of an upload. */
    public Access accessTo(String hash) {
        List<PictureSummary> rotations = sql.list(
                PictureSummary.class,
                PictureSummary.SELECT
                        .add("where hash = ? or original between ? and ?", hash, hash + ".", hash + "/")
                        .add("or original = (select nullif(original, '') from picture where hash = ?)", hash));
        List<Long> ids = rotations.stream().map(PictureSummary::id).toList();
        if (rotations.stream().anyMatch(PictureSummary::isPrivate)) {
            return new Access(ids, true, Visibility.STAFF.level());
        }
        return new Access(
                ids,
                false,
                ids.stream()
                        .flatMap(id -> sql
                                .numbers(usages.stream()
                                        .map(usage -> Sql.of("select audience from (")
                                                .add(usage.attached())
                                                .add(") where picture_id = ?", id))
                                        .reduce((some, more) ->
                                                some.add("union").add(more))
                                        .orElseThrow())
                                .stream())
                        .mapToInt(Long::intValue)
                        .min()
                        .orElse(Visibility.PUBLIC.level()));
    }

    /** Of the texts that hold one of the pictures' addresses, such as posts. */
    private int levelInTexts(List<Long> pictureIds) {
        return usages.stream()
                .map(usage -> Sql.of("select picture.id, min(audience) as audience from (")
                        .add(usage.texts())
                        .add(")")
                        .add(LibraryService.PICTURES_IN_TEXTS)
                        .add("group by picture.id"))
                .flatMap(query -> queryCache.get(query, () -> sql.list(Mention.class, query)).stream())
                .filter(mention -> pictureIds.contains(mention.id()))
                .mapToInt(Mention::audience)
                .min()
                .orElse(Visibility.STAFF.level());
    }
}
