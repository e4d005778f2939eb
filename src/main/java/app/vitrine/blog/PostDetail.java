package app.vitrine.blog;

/** All of a post, for its own page and its form. */
public record PostDetail(PostSummary summary, String body, String bodyHtml, long version) {}
