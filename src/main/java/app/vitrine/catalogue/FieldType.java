package app.vitrine.catalogue;

/** What kind of value a field holds. */
public enum FieldType {
    TEXT,
    YEAR
}
