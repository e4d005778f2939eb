package app.vitrine.transfer.wordpress;

import app.vitrine.blog.PostDraft;
import app.vitrine.blog.PostKind;
import app.vitrine.blog.PostStatus;
import app.vitrine.blog.comment.CommentStore;
import app.vitrine.blog.reading.BlogRedirects;
import app.vitrine.media.PictureSummary;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.transfer.html.HtmlCleaner;
import app.vitrine.transfer.html.MarkdownBlocks;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Turns the items of an export into posts, and says what it has to leave out or change. */
final class PostConverter {
    private static final int MAX_HTML_LENGTH = 2_000_000;
    private static final int MAX_NAME_LENGTH = 100;

    private final ExportedSite site;
    private final PictureLinks pictures;
    private final ReportBuilder findings;
    private final ZoneId zone;
    private final Instant now;

    PostConverter(ExportedSite site, PictureLinks pictures, ReportBuilder findings, ZoneId zone, Instant now) {
        this.site = site;
        this.pictures = pictures;
        this.findings = findings;
        this.zone = zone;
        this.now = now;
    }

    /** The post's identity: its site and id, or its GUID, link, title and date in the rare export without ids. */
    String source(WxrNode item) {
        String id = item.line("wp:post_id");
        return site.identity() + " "
                + (id.isEmpty()
                        ? item.line("guid") + item.line("link") + item.line("title") + item.line("wp:post_date")
                        : id);
    }

    static String title(WxrNode item) {
        String title = WxrText.line(item.raw("title"));
        return title.isEmpty() ? Message.of("wordpress.untitled").text() : title;
    }

    /** Empty for one that is too long to edit. */
    Optional<ConvertedPost> convert(WxrNode item, PostKind kind) {
        String title = title(item);
        Consumer<Message> skipped = why -> findings.skip(title, why);
        Footnotes footnotes = new Footnotes(item);
        String html = site.blocks.expand(item.raw("content:encoded"), MAX_HTML_LENGTH);
        String body = html.length() > MAX_HTML_LENGTH ? html : markdown(item, html, footnotes, skipped);
        Optional<ExportedSite.Attachment> cover = item.meta("_thumbnail_id").stream()
                .flatMap(id -> Stream.ofNullable(site.attachments.get(id)))
                .findFirst();
        Long coverId = cover.flatMap(picture -> pictures.find(picture.url()))
                .map(PictureSummary::id)
                .orElse(null);
        if (cover.isPresent() && coverId == null) {
            // A cover must be in the media library. If it is not, it becomes the first picture of the text.
            body = "![](" + cover.get().url().replace(" ", "%20") + ")\n\n" + body;
        }
        if (body.length() > PostDraft.MAX_BODY_LENGTH) {
            skipped.accept(Message.of("wordpress.skip.tooLong", PostDraft.MAX_BODY_LENGTH));
            return Optional.empty();
        }
        PostDraft draft = new PostDraft(
                shortened(title, PostDraft.MAX_TITLE_LENGTH, skipped),
                body,
                WxrText.decoded(item.line("wp:post_name")).replaceFirst("__trashed$", ""),
                shortened(WxrText.line(item.raw("excerpt:encoded")), PostDraft.MAX_EXCERPT_LENGTH, skipped),
                tags(item, skipped),
                coverId,
                publishing(item, title));
        Instant changed = WxrText.time(item, "wp:post_modified", zone)
                .or(() -> WxrText.time(item, "wp:post_date", zone))
                .filter(now::isAfter)
                .orElse(now);
        reportCustomFields(item, footnotes, skipped);
        return Optional.of(new ConvertedPost(
                kind,
                source(item),
                site.author(item.line("dc:creator")),
                draft,
                changed,
                addresses(item, kind),
                comments(item, skipped)));
    }

    private String markdown(WxrNode item, String html, Footnotes footnotes, Consumer<Message> skipped) {
        UnaryOperator<String> convert = part -> MarkdownBlocks.of(HtmlCleaner.tidy(part, pictures::address, skipped));
        String expanded = new Shortcodes(site, item.line("wp:post_id"), skipped).expand(html);
        String body = convert.apply(footnotes.mark(expanded));
        return body + footnotes.definitions(body, convert);
    }

    private PostDraft.Publishing publishing(WxrNode item, String title) {
        String status = item.line("wp:status");
        boolean released = status.equals("publish") || status.equals("future");
        boolean secret = status.equals("private")
                || (released && !item.raw("wp:post_password").isBlank());
        if (secret) {
            findings.warn(Message.of("wordpress.secret", title));
        }
        Instant at = WxrText.time(item, "wp:post_date", zone)
                .or(() -> WxrText.feedTime(item.line("pubDate")))
                .filter(any -> released || secret)
                .orElse(null);
        PostStatus otherwise = status.equals("trash") ? PostStatus.TRASHED : PostStatus.DRAFT;
        return new PostDraft.Publishing(
                released && !secret ? PostStatus.PUBLISHED : otherwise,
                at,
                item.line("wp:comment_status").equals("open"),
                false);
    }

    /** Categories become tags too, except "Uncategorized". */
    private static List<String> tags(WxrNode item, Consumer<Message> skipped) {
        List<String> tags = new ArrayList<>();
        for (WxrNode term : item.all("category")) {
            String domain = term.attributes().getOrDefault("domain", "category");
            String name = WxrText.line(term.content()).replaceAll(" ?[,，、] ?", " ");
            if (!Set.of("category", "post_tag", "tag").contains(domain)) {
                skipped.accept(Message.of("wordpress.skip.taxonomy", domain));
            } else if (name.equalsIgnoreCase("Uncategorized")) {
                skipped.accept(Message.of("wordpress.skip.uncategorized"));
            } else if (!tags.contains(name)) {
                tags.add(shortened(name, PostDraft.MAX_TAG_LENGTH, skipped));
            }
        }
        if (tags.size() > PostDraft.MAX_TAGS) {
            skipped.accept(Message.of("wordpress.skip.tags", PostDraft.MAX_TAGS));
        }
        return tags.stream().limit(PostDraft.MAX_TAGS).toList();
    }

    /**
     * The old URLs to redirect: its path relative to the old site and to its host, the same for earlier slugs, and its
     * id.
     */
    private List<String> addresses(WxrNode item, PostKind kind) {
        String link = item.line("link");
        List<String> paths = Stream.concat(
                        site.below(link).stream(), Stream.of(link.replaceFirst("^https?://[^/?]+", "")))
                .filter(path -> path.startsWith("/") && !path.contains("?"))
                .map(path -> BlogRedirects.byPath(WxrText.decoded(path)))
                .filter(path -> !path.isEmpty())
                .toList();
        List<String> all = new ArrayList<>(paths);
        for (String slug : item.meta("_wp_old_slug")) {
            paths.forEach(path -> all.add(
                    BlogRedirects.byPath(path.substring(0, path.lastIndexOf('/') + 1) + WxrText.decoded(slug))));
        }
        // The new slug has no accents, so the accented one needs a redirect too.
        all.add(BlogRedirects.byPath(kind.decodedPath(WxrText.decoded(item.line("wp:post_name")))));
        all.add(BlogRedirects.byId(item.line("wp:post_id")));
        return all;
    }

    private List<CommentStore.Imported> comments(WxrNode item, Consumer<Message> skipped) {
        List<CommentStore.Imported> comments = new ArrayList<>();
        for (WxrNode comment : item.all("wp:comment")) {
            String approval = comment.line("wp:comment_approved");
            String body = WxrText.plain(comment.raw("wp:comment_content"));
            if (comment.line("wp:comment_type").matches("pingback|trackback")) {
                body += "\n" + comment.line("wp:comment_author_url");
            }
            if (approval.matches("spam|trash|post-trashed")) {
                skipped.accept(Message.of("wordpress.skip.spam"));
            } else {
                comments.add(new CommentStore.Imported(
                        comment.line("wp:comment_id"),
                        comment.line("wp:comment_parent"),
                        Text.shorten(WxrText.line(comment.raw("wp:comment_author")), MAX_NAME_LENGTH),
                        WxrText.time(comment, "wp:comment_date", zone).orElse(now),
                        approval.equals("1"),
                        body));
            }
        }
        return comments;
    }

    /** Those that start with an underscore are WordPress's own bookkeeping. */
    private static void reportCustomFields(WxrNode item, Footnotes footnotes, Consumer<Message> skipped) {
        item.all("wp:postmeta").stream()
                .map(meta -> meta.line("wp:meta_key"))
                .filter(key -> !key.startsWith("_"))
                .filter(key -> !key.equals(Footnotes.FIELD)
                        || (footnotes.isEmpty()
                                && !String.join("", item.meta(key)).matches("(\\[])?")))
                .forEach(key ->
                        skipped.accept(Message.of("wordpress.skip.customField", Text.shorten(key, MAX_NAME_LENGTH))));
    }

    private static String shortened(String text, int max, Consumer<Message> skipped) {
        if (text.length() > max) {
            skipped.accept(Message.of("wordpress.skip.shortened", max));
            return Text.shorten(text, max - 1);
        }
        return text;
    }
}
