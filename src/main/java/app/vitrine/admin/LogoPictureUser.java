package app.vitrine.admin;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.media.PictureUser;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.text.Message;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;

/** Tells the media library which picture is the site's logo. */
@Stateless
@TransactionAttribute(SUPPORTS)
public class LogoPictureUser implements PictureUser {
    @Inject
    private SqlRunner sql;

    @Override
    public Sql usedPictureIds() {
        return Sql.of("select logo_id from site where logo_id is not null");
    }

    @Override
    public List<Use> uses(List<Long> pictureIds, int limit) {
        return sql.numbers(usedPictureIds()).stream()
                .map(id -> new Use(id, Message.of("site.logo").text(), "/admin/settings"))
                .toList();
    }
}
