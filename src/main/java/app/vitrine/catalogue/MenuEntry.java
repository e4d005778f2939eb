package app.vitrine.catalogue;

/** One option of a select. */
public record MenuEntry(String value, String label) {}
