package app.vitrine.platform.database;

/** A value to edit, with the version that a save must quote to show that it has seen the latest. */
public record Versioned<T>(T value, long version) {}
