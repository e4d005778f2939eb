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

CREATE TABLE sample (
    id        INTEGER PRIMARY KEY,
    entity    TEXT    NOT NULL,
    entity_id INTEGER NOT NULL
) STRICT;
