package app.vitrine.site;

/** Asks for the search index and the sort keys to be derived again, in the transaction that fires it. */
public record IndexOutdated() {}
