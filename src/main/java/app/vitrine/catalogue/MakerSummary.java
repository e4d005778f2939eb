package app.vitrine.catalogue;

/** A maker, and how many items name it. */
public record MakerSummary(long id, String name, long items, long version) {}
