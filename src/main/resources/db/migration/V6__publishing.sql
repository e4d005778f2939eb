-- A post is public when its status is PUBLISHED and published_at has come. Static pages are posts of the kind PAGE.
-- The table is made anew because an added column would lie behind the long ones.
ALTER TABLE post RENAME TO earlier_post;
CREATE TABLE post (
    id            INTEGER PRIMARY KEY AUTOINCREMENT,
    version       INTEGER NOT NULL,
    kind          TEXT    NOT NULL,
    status        TEXT    NOT NULL,
    author_id     INTEGER NOT NULL REFERENCES account,
    published_at  INTEGER,
    updated_at    INTEGER NOT NULL,
    updated_by    TEXT    NOT NULL,
    cover_id      INTEGER REFERENCES picture,
    comments_open INTEGER NOT NULL,
    in_menu       INTEGER NOT NULL,
    source        TEXT UNIQUE,
    slug          TEXT    NOT NULL,
    title         TEXT    NOT NULL,
    own_excerpt   INTEGER NOT NULL,
    excerpt       TEXT    NOT NULL,
    body_html     TEXT    NOT NULL,
    body          TEXT    NOT NULL,
    UNIQUE (kind, slug)
) STRICT;
INSERT INTO post (id, version, kind, status, author_id, published_at, updated_at, updated_by, comments_open, in_menu,
                  slug, title, own_excerpt, excerpt, body_html, body)
SELECT p.id, p.version, 'POST', 'PUBLISHED', author_id, published_at, published_at, a.username, 1, 0,
       slug, title, 0, excerpt, body_html, body
FROM earlier_post p JOIN account a ON a.id = author_id;
DELETE FROM sqlite_sequence WHERE name = 'post';
UPDATE sqlite_sequence SET name = 'post' WHERE name = 'earlier_post';
DROP TABLE earlier_post;
CREATE INDEX post_by_date ON post (kind, status, published_at);
CREATE INDEX post_by_author ON post (author_id, kind, status, published_at);
CREATE INDEX post_by_cover ON post (cover_id) WHERE cover_id IS NOT NULL;

-- What a post said before each change to its title or body.
CREATE TABLE revision (
    id       INTEGER PRIMARY KEY AUTOINCREMENT,
    post_id  INTEGER NOT NULL REFERENCES post ON DELETE CASCADE,
    saved_at INTEGER NOT NULL,
    saved_by TEXT    NOT NULL,
    title    TEXT    NOT NULL,
    body     TEXT    NOT NULL
) STRICT;
CREATE INDEX revision_by_post ON revision (post_id);

CREATE TABLE tag (
    id       INTEGER PRIMARY KEY,
    slug     TEXT NOT NULL UNIQUE,
    name     TEXT NOT NULL,
    name_key TEXT NOT NULL UNIQUE
) STRICT;

CREATE TABLE post_tag (
    post_id  INTEGER NOT NULL REFERENCES post ON DELETE CASCADE,
    tag_id   INTEGER NOT NULL REFERENCES tag,
    position INTEGER NOT NULL,
    PRIMARY KEY (post_id, tag_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX post_tag_by_tag ON post_tag (tag_id);

CREATE TABLE post_item (
    post_id INTEGER NOT NULL REFERENCES post ON DELETE CASCADE,
    item_id INTEGER NOT NULL REFERENCES item ON DELETE CASCADE,
    PRIMARY KEY (post_id, item_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX post_item_by_item ON post_item (item_id);

CREATE TABLE post_picture (
    post_id    INTEGER NOT NULL REFERENCES post ON DELETE CASCADE,
    picture_id INTEGER NOT NULL REFERENCES picture,
    PRIMARY KEY (post_id, picture_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX post_picture_by_picture ON post_picture (picture_id);

-- Where a post used to be: a decoded path without a closing slash, or /?p=7.
CREATE TABLE old_address (
    path    TEXT PRIMARY KEY,
    post_id INTEGER NOT NULL REFERENCES post ON DELETE CASCADE
) STRICT, WITHOUT ROWID;
CREATE INDEX old_address_by_post ON old_address (post_id);

-- guest is the name on an imported comment, which has no account.
CREATE TABLE comment (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    post_id    INTEGER NOT NULL REFERENCES post ON DELETE CASCADE,
    parent_id  INTEGER REFERENCES comment ON DELETE SET NULL,
    account_id INTEGER REFERENCES account ON DELETE SET NULL,
    approved   INTEGER NOT NULL,
    created_at INTEGER NOT NULL,
    guest      TEXT    NOT NULL,
    body       TEXT    NOT NULL
) STRICT;
CREATE INDEX comment_by_post ON comment (post_id);
CREATE INDEX comment_by_parent ON comment (parent_id);
CREATE INDEX comment_by_account ON comment (account_id);
CREATE INDEX comment_by_state ON comment (approved);

-- What is visible is found only from this time on.
ALTER TABLE search_document ADD COLUMN shown_from INTEGER NOT NULL DEFAULT 0;
CREATE INDEX search_document_by_time ON search_document (shown_from) WHERE shown_from > 0;

ALTER TABLE picture ADD COLUMN uploader_id INTEGER REFERENCES account ON DELETE SET NULL;

ALTER TABLE site ADD COLUMN logo_id INTEGER REFERENCES picture;
ALTER TABLE site ADD COLUMN accent TEXT NOT NULL DEFAULT '#0f6b5c';
ALTER TABLE site ADD COLUMN footer TEXT NOT NULL DEFAULT '';
ALTER TABLE site ADD COLUMN footer_html TEXT NOT NULL DEFAULT '';
ALTER TABLE site ADD COLUMN menu TEXT NOT NULL DEFAULT '';
ALTER TABLE site ADD COLUMN comments_open INTEGER NOT NULL DEFAULT 1;

-- An imported author has a source, and an empty password_hash until they choose a password.
ALTER TABLE account ADD COLUMN display_name TEXT NOT NULL DEFAULT '';
ALTER TABLE account ADD COLUMN source TEXT;
CREATE UNIQUE INDEX account_by_source ON account (source);

CREATE TABLE one_time_link (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    token_hash TEXT    NOT NULL UNIQUE,
    purpose    TEXT    NOT NULL,
    account_id INTEGER REFERENCES account ON DELETE CASCADE,
    detail     TEXT    NOT NULL,
    expires_at INTEGER NOT NULL
) STRICT;
CREATE INDEX one_time_link_by_account ON one_time_link (account_id);

-- The report is JSON.
CREATE TABLE wordpress_import (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    imported_at INTEGER NOT NULL,
    filename    TEXT    NOT NULL,
    report      TEXT    NOT NULL
) STRICT;
