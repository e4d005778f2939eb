-- It is part of every exported item's id, so that a file from another site cannot update the wrong items here.
CREATE TABLE export_mark (
    mark TEXT NOT NULL
) STRICT;
INSERT INTO export_mark VALUES ('v' || lower(hex(randomblob(3))));

-- headings, warnings, new_fields and new_makers are JSON lists.
CREATE TABLE import (
    id             INTEGER PRIMARY KEY AUTOINCREMENT,
    collection_id  INTEGER REFERENCES collection ON DELETE SET NULL,
    imported_at    INTEGER NOT NULL,
    username       TEXT    NOT NULL,
    filename       TEXT    NOT NULL,
    fingerprint    TEXT    NOT NULL,
    new_collection INTEGER NOT NULL,
    new_fields     TEXT    NOT NULL,
    headings       TEXT    NOT NULL,
    created        INTEGER NOT NULL DEFAULT 0,
    updated        INTEGER NOT NULL DEFAULT 0,
    unchanged      INTEGER NOT NULL DEFAULT 0,
    rejected       INTEGER NOT NULL DEFAULT 0,
    warnings       TEXT    NOT NULL DEFAULT '[]',
    new_makers     TEXT    NOT NULL DEFAULT '[]',
    undone         INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX import_by_fingerprint ON import (fingerprint);

-- What undoing needs: the version that the import left, and the item before it as JSON, or nothing if it was new.
CREATE TABLE import_item (
    item_id   INTEGER NOT NULL REFERENCES item ON DELETE CASCADE,
    import_id INTEGER NOT NULL REFERENCES import ON DELETE CASCADE,
    version   INTEGER NOT NULL,
    earlier   TEXT    NOT NULL,
    PRIMARY KEY (item_id, import_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX import_item_by_import ON import_item (import_id);

CREATE TABLE import_rejection (
    import_id  INTEGER NOT NULL REFERENCES import ON DELETE CASCADE,
    row_number INTEGER NOT NULL,
    heading    TEXT    NOT NULL,
    message    TEXT    NOT NULL,
    cells      TEXT    NOT NULL,
    PRIMARY KEY (import_id, row_number)
) STRICT;
