-- The indexed words by their stems, for finding other forms of a word and for correcting typing errors.
CREATE TABLE search_word (
    word TEXT NOT NULL,
    stem TEXT NOT NULL,
    PRIMARY KEY (word, stem)
) STRICT, WITHOUT ROWID;
CREATE INDEX search_word_by_stem ON search_word (stem);

-- A start that finds an older index_version rebuilds the search index and the sort keys.
ALTER TABLE site ADD COLUMN index_version INTEGER NOT NULL DEFAULT 0;
ALTER TABLE site ADD COLUMN look TEXT NOT NULL DEFAULT 'CLUB';
ALTER TABLE site ADD COLUMN cover_id INTEGER REFERENCES picture;
ALTER TABLE site ADD COLUMN map_tiles TEXT NOT NULL DEFAULT '';
ALTER TABLE site ADD COLUMN map_credit TEXT NOT NULL DEFAULT '';
ALTER TABLE site ADD COLUMN first_steps_hidden INTEGER NOT NULL DEFAULT 0;

ALTER TABLE collection ADD COLUMN list_view TEXT NOT NULL DEFAULT 'AUTOMATIC';
ALTER TABLE collection ADD COLUMN about TEXT NOT NULL DEFAULT '';
ALTER TABLE collection ADD COLUMN about_html TEXT NOT NULL DEFAULT '';
ALTER TABLE collection ADD COLUMN picture_id INTEGER REFERENCES picture;

ALTER TABLE maker ADD COLUMN about TEXT NOT NULL DEFAULT '';
ALTER TABLE maker ADD COLUMN about_html TEXT NOT NULL DEFAULT '';
ALTER TABLE maker ADD COLUMN picture_id INTEGER REFERENCES picture;
CREATE INDEX maker_by_picture ON maker (picture_id) WHERE picture_id IS NOT NULL;

CREATE TABLE featured_item (
    id      INTEGER PRIMARY KEY,
    item_id INTEGER NOT NULL UNIQUE REFERENCES item ON DELETE CASCADE
) STRICT;

-- A list finds the items of one place by its text.
UPDATE item_value SET sort_value = value WHERE field_id IN (SELECT id FROM field WHERE type = 'PLACE');

-- What a maker (without field_id) or a term is called now: new_names has one on each line, or none if it was removed.
CREATE TABLE renamed (
    id            INTEGER PRIMARY KEY,
    collection_id INTEGER NOT NULL REFERENCES collection ON DELETE CASCADE,
    field_id      INTEGER REFERENCES field ON DELETE CASCADE,
    old_key       TEXT    NOT NULL,
    new_names     TEXT    NOT NULL
) STRICT;
CREATE INDEX renamed_by_collection ON renamed (collection_id);
