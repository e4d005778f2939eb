-- The text as it was written, for results and their snippets. The id is the row's in search_index.
CREATE TABLE search_document (
    id      INTEGER PRIMARY KEY,
    visible INTEGER NOT NULL,
    path    TEXT    NOT NULL,
    title   TEXT    NOT NULL,
    body    TEXT    NOT NULL
) STRICT;
CREATE INDEX search_document_invisible ON search_document (id) WHERE visible = 0;

-- It is given finished tokens with spaces between, which is all that the ascii tokenizer splits at.
CREATE VIRTUAL TABLE search_index USING fts5 (title, body, content = '', contentless_delete = 1, tokenize = 'ascii');

CREATE TABLE picture (
    id        INTEGER PRIMARY KEY AUTOINCREMENT,
    hash      TEXT    NOT NULL UNIQUE,
    name      TEXT    NOT NULL,
    width     INTEGER NOT NULL,
    height    INTEGER NOT NULL,
    extension TEXT    NOT NULL
) STRICT;
