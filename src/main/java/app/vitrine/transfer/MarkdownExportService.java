package app.vitrine.transfer;

import static app.vitrine.platform.text.JsonFactory.JSON;
import static jakarta.ejb.TransactionAttributeType.SUPPORTS;
import static java.nio.charset.StandardCharsets.UTF_8;

import app.vitrine.blog.PostDetail;
import app.vitrine.blog.PostKind;
import app.vitrine.blog.PostRows;
import app.vitrine.blog.PostState;
import app.vitrine.blog.PostSummary;
import app.vitrine.media.PictureService;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.site.CurrentSite;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Exports all posts and pages except the trash as Markdown files with front matter, with their pictures. */
@Stateless
@RolesAllowed(Roles.EDITOR)
@TransactionAttribute(SUPPORTS)
public class MarkdownExportService {
    private static final int POSTS_AT_ONCE = 50;
    private static final String PICTURE = "/pictures/([0-9a-f]{32}-\\d+\\.\\w+)";

    @Inject
    private SqlRunner sql;

    @Inject
    private PostRows rows;

    @Inject
    private PictureService pictures;

    @Inject
    private CurrentSite site;

    public void write(OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        Pattern picture = Pattern.compile("(?:" + Pattern.quote(site.url("")) + "|(?<![\\w./-]))" + PICTURE);
        Set<String> names = new TreeSet<>();
        List<Long> ids = sql.numbers(Sql.of("select id from post where status <> 'TRASHED' order by id"));
        for (int from = 0; from < ids.size(); from += POSTS_AT_ONCE) {
            for (PostDetail post : rows.details(ids.subList(from, Math.min(from + POSTS_AT_ONCE, ids.size())))) {
                String text = picture.matcher(
                                frontMatter(post) + "\n" + post.draft().body() + "\n")
                        .replaceAll(found -> {
                            names.add(found.group(1));
                            return "../pictures/$1";
                        });
                String folder = post.summary().kind() == PostKind.POST ? "posts/" : "pages/";
                zip.putNextEntry(new ZipEntry(folder + post.summary().slug() + ".md"));
                zip.write(text.getBytes(UTF_8));
            }
        }
        for (String name : names) {
            Optional<Path> file = pictures.rendition(name);
            if (file.isPresent()) {
                zip.putNextEntry(new ZipEntry("pictures/" + name));
                Files.copy(file.get(), zip);
            }
        }
        zip.finish();
    }

    /** YAML. Strings are quoted as JSON, which is valid YAML. */
    private static String frontMatter(PostDetail detail) {
        PostSummary post = detail.summary();
        List<String> lines = new ArrayList<>(List.of(
                "title: " + JSON.createValue(post.title()),
                "slug: " + JSON.createValue(post.slug()),
                "author: " + JSON.createValue(post.author().name()),
                "date: " + post.date(),
                "draft: " + (post.state() == PostState.DRAFT),
                "tags: " + Sql.json(detail.draft().tags())));
        if (!detail.draft().excerpt().isEmpty()) {
            lines.add("excerpt: " + JSON.createValue(post.excerpt()));
        }
        if (post.cover() != null) {
            lines.add("cover: " + JSON.createValue(post.cover().largestPath()));
        }
        return "---\n" + String.join("\n", lines) + "\n---\n";
    }
}
