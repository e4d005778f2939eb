ALTER TABLE collection ADD COLUMN visibility TEXT NOT NULL DEFAULT 'PUBLIC';
ALTER TABLE collection ADD COLUMN titles TEXT NOT NULL DEFAULT 'MAKER_FIRST';

-- audience is 0 for the public, 1 for members and 2 for staff.
ALTER TABLE search_document ADD COLUMN audience INTEGER NOT NULL DEFAULT 0;
CREATE INDEX search_document_restricted ON search_document (audience) WHERE audience > 0;

CREATE TABLE item_maker (
    item_id  INTEGER NOT NULL REFERENCES item ON DELETE CASCADE,
    maker_id INTEGER NOT NULL REFERENCES maker,
    position INTEGER NOT NULL,
    PRIMARY KEY (item_id, maker_id)
) STRICT, WITHOUT ROWID;
INSERT INTO item_maker SELECT id, maker_id, 0 FROM item WHERE maker_id IS NOT NULL;
CREATE INDEX item_maker_by_maker ON item_maker (maker_id);

DROP INDEX item_for_maker_counts;
DROP INDEX item_by_maker;
ALTER TABLE item DROP COLUMN maker_id;
CREATE INDEX item_by_name ON item (collection_id, trashed, sort_key, id, published);

-- position orders an item's terms. A period has its first day as sort_value and its last as sort_end; one that gives no
-- date has empty text and NULL.
ALTER TABLE item_value ADD COLUMN position INTEGER NOT NULL DEFAULT 0;
ALTER TABLE item_value ADD COLUMN sort_end INTEGER;
CREATE INDEX item_value_by_end ON item_value (field_id, sort_end) WHERE sort_end IS NOT NULL;

-- mapping is what became of each column, as JSON, or nothing. gone counts the items that were hidden or trashed because
-- their rows were no longer in the sheet.
ALTER TABLE import DROP COLUMN picture_headings;
ALTER TABLE import ADD COLUMN mapping TEXT NOT NULL DEFAULT '';
ALTER TABLE import ADD COLUMN gone INTEGER NOT NULL DEFAULT 0;
