package app.vitrine.admin;

import app.vitrine.media.PictureUsage;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.text.Message;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;

/** The logo and the cover, and the pictures that the site's footer, menu and introduction show or link to. */
@ApplicationScoped
public class SitePictureUsage implements PictureUsage {
    @Override
    public Sql attached() {
        return Sql.of("select id as owner_id, logo_id as picture_id, 0 as audience from site where logo_id is not null"
                + " union all select id, cover_id, 0 from site where cover_id is not null");
    }

    @Override
    public Sql texts() {
        return Sql.of("select id as owner_id, footer || ' ' || menu || ' ' || introduction as text,")
                .add("0 as audience from site");
    }

    @Override
    public Map<Long, Use> describe(Collection<Long> ownerIds) {
        Use settings = new Use(Message.of("settings.title").text(), "/admin/settings");
        return ownerIds.stream().collect(Collectors.toMap(id -> id, id -> settings));
    }
}
