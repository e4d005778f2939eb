package app.vitrine.blog;

import java.time.Instant;

/** A draft that has passed the rules, with the slow work on it done. */
public record PostContent(PostDraft draft, PostBody body) {
    /** Who saves it, and when. */
    public record Stamp(String username, Instant at) {}
}
