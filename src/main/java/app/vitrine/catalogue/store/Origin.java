package app.vitrine.catalogue.store;

import app.vitrine.account.Caller;

/** What makes a change, and for an import or a bulk edit that can be undone, which one. */
public record Origin(ChangeSource source, long id) {
    public static Origin of(ChangeSource source) {
        return new Origin(source, 0);
    }

    public static Origin ofImport(long id) {
        return new Origin(ChangeSource.IMPORT, id);
    }

    public static Origin ofBulkEdit(long id) {
        return new Origin(ChangeSource.BULK_EDIT, id);
    }

    /** A form or an API request. */
    public static Origin of(Caller caller) {
        return of(caller.usesToken() ? ChangeSource.API : ChangeSource.FORM);
    }

    /** The column of {@code item_change} that holds the id. */
    public String column() {
        return source == ChangeSource.IMPORT ? "import_id" : "bulk_edit_id";
    }
}
