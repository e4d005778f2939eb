package app.vitrine.api;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.blog.PostDraft;
import app.vitrine.blog.PostStatus;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A new post, or changes to one. What is left out stays as it is.
 *
 * @param cover a picture's id, or 0 for none
 * @param publishedAt with its offset; empty for the moment of publishing
 */
public record PostInput(
        @Nullable Long version,
        @Nullable String title,
        @Nullable String body,
        @Nullable String slug,
        @Nullable String excerpt,
        @Nullable List<@Nullable String> tags,
        @Nullable Long cover,
        @Nullable Boolean draft,
        @Nullable String publishedAt,
        @Nullable Boolean comments) {
    PostDraft over(PostDraft stored) {
        PostDraft.Publishing before = stored.publishing();
        PostStatus status = Optional.ofNullable(draft)
                .map(is -> is ? PostStatus.DRAFT : PostStatus.PUBLISHED)
                .orElse(before.status());
        return new PostDraft(
                requireNonNullElse(title, stored.title()),
                requireNonNullElse(body, stored.body()),
                requireNonNullElse(slug, stored.slug()),
                requireNonNullElse(excerpt, stored.excerpt()),
                tags == null
                        ? stored.tags()
                        : tags.stream().map(tag -> requireNonNullElse(tag, "")).toList(),
                cover == null
                        ? stored.coverId()
                        : Optional.of(cover).filter(id -> id != 0).orElse(null),
                new PostDraft.Publishing(
                        status,
                        publishedAt == null ? before.at() : time(publishedAt),
                        requireNonNullElse(comments, before.commentsOpen()),
                        before.inMenu()));
    }

    private static @Nullable Instant time(String text) {
        try {
            return text.isEmpty()
                    ? null
                    : OffsetDateTime.parse(text.matches("\\d{4}-.*") ? text : "")
                            .toInstant();
        } catch (DateTimeException e) {
            throw new InvalidException(Map.of("publishedAt", Message.of("api.time")));
        }
    }
}
