package app.vitrine.catalogue;

/** All of an item, for its own page and its form. */
public record ItemDetail(ItemSummary summary, String description, String descriptionHtml, long version) {}
