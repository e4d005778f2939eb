package app.vitrine.search;

/** A piece of a text, marked if it is a match. Views escape it like any other text. */
public record Fragment(String text, boolean marked) {}
