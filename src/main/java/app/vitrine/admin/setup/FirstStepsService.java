package app.vitrine.admin.setup;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.http.Address;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;

/** The dashboard's list of what a new site still needs. Samples do not count as done. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class FirstStepsService {
    private static final String OWN_ITEMS =
            "select 1 from item i where trashed = 0 and id not in (select entity_id from sample where"
                    + " entity = 'Item')";

    @Inject
    private SqlRunner sql;

    /** Something to do, and the page on which it is done. */
    public record Step(String label, String path, boolean done) {}

    /** None once all are done, or the owner has hidden them. */
    @TransactionAttribute(SUPPORTS)
    public List<Step> steps() {
        if (exists("select 1 from site where first_steps_hidden")) {
            return List.of();
        }
        String unpublished =
                sql.texts(Sql.of("select slug from collection where visibility = 'STAFF' order by id desc")).stream()
                        .findFirst()
                        .map(slug -> "/catalogue/" + Address.encode(slug))
                        .orElse("/admin/collections");
        List<Step> steps = List.of(
                step("items", "/admin/imports", OWN_ITEMS),
                step(
                        "pictures",
                        "/admin/imports",
                        OWN_ITEMS + " and (image_url <> '' or id in (select item_id from item_picture))"),
                step(
                        "publish",
                        unpublished,
                        OWN_ITEMS + " and published and collection_id in (select id from collection where visibility <>"
                                + " 'STAFF')"),
                step(
                        "introduce",
                        "/admin/settings",
                        "select 1 from site where introduction <> '' or cover_id is not null"),
                step(
                        "post",
                        "/write",
                        "select 1 from post where status = 'PUBLISHED' and id not in (select entity_id from sample"
                                + " where entity = 'Post')"));
        return steps.stream().allMatch(Step::done) ? List.of() : steps;
    }

    public void hide() {
        sql.execute(Sql.of("update site set first_steps_hidden = 1"));
    }

    private Step step(String name, String path, String evidence) {
        return new Step(Message.of("firstSteps.step." + name).text(), path, exists(evidence));
    }

    private boolean exists(String query) {
        return sql.number(Sql.of("select exists (" + query + ")")) > 0;
    }
}
