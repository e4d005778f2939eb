CREATE TABLE collection (
    id             INTEGER PRIMARY KEY AUTOINCREMENT,
    version        INTEGER NOT NULL,
    slug           TEXT    NOT NULL UNIQUE,
    items_word     TEXT    NOT NULL,
    item_word      TEXT    NOT NULL,
    makers_word    TEXT    NOT NULL,
    maker_word     TEXT    NOT NULL,
    name_word      TEXT    NOT NULL,
    maker_required INTEGER NOT NULL
) STRICT;

CREATE TABLE field (
    id            INTEGER PRIMARY KEY AUTOINCREMENT,
    version       INTEGER NOT NULL,
    collection_id INTEGER NOT NULL REFERENCES collection ON DELETE CASCADE,
    position      INTEGER NOT NULL,
    slug          TEXT    NOT NULL,
    label         TEXT    NOT NULL,
    type          TEXT    NOT NULL,
    unit          TEXT    NOT NULL,
    choices       TEXT    NOT NULL,
    minimum       TEXT    NOT NULL,
    maximum       TEXT    NOT NULL,
    options       TEXT    NOT NULL,
    UNIQUE (collection_id, slug)
) STRICT;

CREATE TABLE maker (
    id            INTEGER PRIMARY KEY AUTOINCREMENT,
    version       INTEGER NOT NULL,
    collection_id INTEGER NOT NULL REFERENCES collection ON DELETE CASCADE,
    name          TEXT    NOT NULL,
    name_key      TEXT    NOT NULL,
    search_key    TEXT    NOT NULL,
    sort_key      TEXT    NOT NULL,
    UNIQUE (collection_id, name_key)
) STRICT;
CREATE INDEX maker_by_name ON maker (collection_id, sort_key);

CREATE TABLE item (
    id               INTEGER PRIMARY KEY AUTOINCREMENT,
    version          INTEGER NOT NULL,
    collection_id    INTEGER NOT NULL REFERENCES collection,
    published        INTEGER NOT NULL,
    trashed          INTEGER NOT NULL DEFAULT 0,
    maker_id         INTEGER REFERENCES maker,
    maker_sort_key   TEXT    NOT NULL,
    sort_key         TEXT    NOT NULL,
    name             TEXT    NOT NULL,
    image_url        TEXT    NOT NULL,
    description_html TEXT    NOT NULL,
    description      TEXT    NOT NULL
) STRICT;
CREATE INDEX item_by_age ON item (collection_id, trashed, published);
CREATE INDEX item_in_order ON item (collection_id, trashed, maker_sort_key, sort_key, id, published);
CREATE INDEX item_for_maker_counts ON item (collection_id, trashed, published, maker_id);
CREATE INDEX item_by_maker ON item (maker_id);

-- sort_value is a number for numbers and dates, and else the value's sort key.
CREATE TABLE item_value (
    item_id    INTEGER NOT NULL REFERENCES item ON DELETE CASCADE,
    field_id   INTEGER NOT NULL REFERENCES field ON DELETE CASCADE,
    value      TEXT    NOT NULL,
    sort_value ANY     NOT NULL,
    PRIMARY KEY (item_id, field_id, value)
) STRICT, WITHOUT ROWID;
CREATE INDEX item_value_by_field ON item_value (field_id, sort_value);

CREATE TABLE item_picture (
    item_id    INTEGER NOT NULL REFERENCES item ON DELETE CASCADE,
    position   INTEGER NOT NULL,
    picture_id INTEGER NOT NULL REFERENCES picture,
    alt        TEXT    NOT NULL,
    PRIMARY KEY (item_id, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX item_picture_by_picture ON item_picture (picture_id);

INSERT INTO collection (id, version, slug, items_word, item_word, makers_word, maker_word, name_word, maker_required)
VALUES (1, 1, 'bikes', 'Bikes', 'Bike', 'Makers', 'Maker', 'Model', 1);

INSERT INTO field (version, collection_id, position, slug, label, type, unit, choices, minimum, maximum, options)
VALUES (1, 1, 1, 'year', 'Year', 'YEAR', '', '', '1900', '2100', 'ON_CARDS FILTER'),
       (1, 1, 2, 'engine', 'Engine', 'TEXT', '', '', '', '', 'ON_CARDS');
