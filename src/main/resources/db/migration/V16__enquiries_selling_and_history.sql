ALTER TABLE collection ADD COLUMN enquiries INTEGER NOT NULL DEFAULT 0;
ALTER TABLE collection ADD COLUMN sold_listed INTEGER NOT NULL DEFAULT 1;
ALTER TABLE collection ADD COLUMN sold_priced INTEGER NOT NULL DEFAULT 1;

-- subject is the item's title at the time, and empty for the contact page.
CREATE TABLE enquiry (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    item_id     INTEGER REFERENCES item ON DELETE SET NULL,
    subject     TEXT    NOT NULL,
    name        TEXT    NOT NULL,
    email       TEXT    NOT NULL,
    message     TEXT    NOT NULL,
    received_at INTEGER NOT NULL,
    answered    INTEGER NOT NULL
) STRICT;
CREATE INDEX enquiry_by_item ON enquiry (item_id);
CREATE INDEX enquiry_by_state ON enquiry (answered);

CREATE TABLE inbox (
    id           INTEGER PRIMARY KEY CHECK (id = 1),
    version      INTEGER NOT NULL,
    contact_page INTEGER NOT NULL,
    recipient    TEXT    NOT NULL,
    kept_days    INTEGER NOT NULL
) STRICT;
INSERT INTO inbox VALUES (1, 1, 0, '', 365);

ALTER TABLE outgoing_mail ADD COLUMN reply_to TEXT NOT NULL DEFAULT '';

-- version is the one that the change left. earlier is what it replaced as JSON, or empty if it created the item.
-- import_id or bulk_edit_id is set for as long as the change can be undone together with the rest of them.
CREATE TABLE item_change (
    id           INTEGER PRIMARY KEY,
    item_id      INTEGER NOT NULL REFERENCES item ON DELETE CASCADE,
    source       TEXT    NOT NULL,
    import_id    INTEGER REFERENCES import ON DELETE SET NULL,
    bulk_edit_id INTEGER REFERENCES bulk_edit ON DELETE SET NULL,
    changed_at   INTEGER NOT NULL,
    username     TEXT    NOT NULL,
    version      INTEGER NOT NULL,
    earlier      TEXT    NOT NULL
) STRICT;
CREATE INDEX item_change_by_item ON item_change (item_id);
CREATE INDEX item_change_by_import ON item_change (import_id) WHERE import_id IS NOT NULL;
CREATE INDEX item_change_by_bulk_edit ON item_change (bulk_edit_id) WHERE bulk_edit_id IS NOT NULL;

INSERT INTO item_change (item_id, source, import_id, bulk_edit_id, changed_at, username, version, earlier)
SELECT item_id, 'IMPORT', import_id, NULL, imported_at AS changed_at, username, version, earlier
FROM import_item JOIN import ON import.id = import_id
UNION ALL
SELECT item_id, 'BULK_EDIT', NULL, bulk_edit_id, edited_at, username, version, earlier
FROM bulk_edit_item JOIN bulk_edit ON bulk_edit.id = bulk_edit_id
ORDER BY changed_at;
DROP TABLE import_item;
DROP TABLE bulk_edit_item;

-- The values of fields that have been deleted are forgotten.
UPDATE item_change
SET earlier = json_set(earlier, '$.values', json((
    SELECT json_group_object(stored.key, json(stored.value))
    FROM json_each(earlier, '$.values') stored
    WHERE CAST(stored.key AS INTEGER) IN (SELECT id FROM field))))
WHERE earlier <> '' AND json_type(earlier, '$.values') = 'object';
