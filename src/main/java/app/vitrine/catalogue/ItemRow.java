package app.vitrine.catalogue;

import org.jspecify.annotations.Nullable;

/** The columns that a list selects. It is public because the query constructs it. */
public record ItemRow(long id, @Nullable String maker, String name, String imageUrl) {}
