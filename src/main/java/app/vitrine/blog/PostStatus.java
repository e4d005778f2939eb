package app.vitrine.blog;

/** What is stored of a post's state. Whether a published one is still scheduled depends on the time. */
public enum PostStatus {
    DRAFT,
    PUBLISHED,
    TRASHED
}
