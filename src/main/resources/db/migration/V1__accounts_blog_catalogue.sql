-- Instants are milliseconds since 1970 in UTC. Columns named *_key hold the forms that Keys.java makes.
-- Ids that appear in addresses are AUTOINCREMENT, so an old link never leads to a different thing.

CREATE TABLE site (
    id           INTEGER PRIMARY KEY CHECK (id = 1),
    version      INTEGER NOT NULL,
    name         TEXT    NOT NULL,
    introduction TEXT    NOT NULL,
    signup       TEXT    NOT NULL,
    time_zone    TEXT    NOT NULL
) STRICT;

CREATE TABLE account (
    id            INTEGER PRIMARY KEY AUTOINCREMENT,
    version       INTEGER NOT NULL,
    username      TEXT    NOT NULL,
    username_key  TEXT    NOT NULL UNIQUE,
    email         TEXT,
    email_key     TEXT UNIQUE,
    password_hash TEXT    NOT NULL,
    role          TEXT    NOT NULL,
    disabled      INTEGER NOT NULL,
    created_at    INTEGER NOT NULL
) STRICT;

CREATE TABLE login (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    account_id INTEGER NOT NULL REFERENCES account ON DELETE CASCADE,
    token_hash TEXT    NOT NULL UNIQUE,
    expires_at INTEGER NOT NULL
) STRICT;
CREATE INDEX login_by_account ON login (account_id);
CREATE INDEX login_by_expiry ON login (expires_at);

CREATE TABLE post (
    id           INTEGER PRIMARY KEY AUTOINCREMENT,
    version      INTEGER NOT NULL,
    author_id    INTEGER NOT NULL REFERENCES account,
    published_at INTEGER NOT NULL,
    slug         TEXT    NOT NULL UNIQUE,
    title        TEXT    NOT NULL,
    excerpt      TEXT    NOT NULL,
    -- Long columns last, so that a list need not read past them.
    body_html    TEXT    NOT NULL,
    body         TEXT    NOT NULL
) STRICT;
CREATE INDEX post_by_date ON post (published_at);
CREATE INDEX post_by_author ON post (author_id, published_at);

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
    collection_id INTEGER NOT NULL REFERENCES collection,
    position      INTEGER NOT NULL,
    slug          TEXT    NOT NULL,
    label         TEXT    NOT NULL,
    type          TEXT    NOT NULL,
    required      INTEGER NOT NULL,
    minimum       INTEGER,
    maximum       INTEGER,
    on_cards      INTEGER NOT NULL,
    UNIQUE (collection_id, slug)
) STRICT;

CREATE TABLE maker (
    id            INTEGER PRIMARY KEY AUTOINCREMENT,
    version       INTEGER NOT NULL,
    collection_id INTEGER NOT NULL REFERENCES collection,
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
    maker_id         INTEGER REFERENCES maker,
    name             TEXT    NOT NULL,
    search_key       TEXT    NOT NULL,
    sort_key         TEXT    NOT NULL,
    image_url        TEXT    NOT NULL,
    description_html TEXT    NOT NULL,
    description      TEXT    NOT NULL
) STRICT;
CREATE INDEX item_by_collection ON item (collection_id);
CREATE INDEX item_by_maker ON item (maker_id, sort_key);

CREATE TABLE item_value (
    item_id  INTEGER NOT NULL REFERENCES item ON DELETE CASCADE,
    field_id INTEGER NOT NULL REFERENCES field ON DELETE CASCADE,
    value    TEXT    NOT NULL,
    PRIMARY KEY (item_id, field_id, value)
) STRICT, WITHOUT ROWID;
CREATE INDEX item_value_by_field ON item_value (field_id, value);

CREATE TABLE sample (
    id        INTEGER PRIMARY KEY,
    entity    TEXT    NOT NULL,
    entity_id INTEGER NOT NULL
) STRICT;

INSERT INTO collection (id, version, slug, items_word, item_word, makers_word, maker_word, name_word, maker_required)
VALUES (1, 1, 'bikes', 'Bikes', 'Bike', 'Makers', 'Maker', 'Model', 1);

INSERT INTO field (version, collection_id, position, slug, label, type, required, minimum, maximum, on_cards)
VALUES (1, 1, 1, 'year', 'Year', 'YEAR', 0, 1900, 2100, 1),
       (1, 1, 2, 'engine', 'Engine', 'TEXT', 0, NULL, NULL, 1);
