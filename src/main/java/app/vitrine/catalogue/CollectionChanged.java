package app.vitrine.catalogue;

/** The event of a change to a collection's labels or settings, fired inside its transaction. */
public record CollectionChanged(CollectionSettings before, CollectionDefinition collection) {}
