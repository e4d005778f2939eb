ALTER TABLE account ADD COLUMN email_confirmed INTEGER NOT NULL DEFAULT 0;
ALTER TABLE account ADD COLUMN awaits_email INTEGER NOT NULL DEFAULT 0;
ALTER TABLE account ADD COLUMN awaits_approval INTEGER NOT NULL DEFAULT 0;

ALTER TABLE login ADD COLUMN started_at INTEGER NOT NULL DEFAULT 0;
ALTER TABLE login ADD COLUMN address TEXT NOT NULL DEFAULT '';
ALTER TABLE login ADD COLUMN browser TEXT NOT NULL DEFAULT '';
UPDATE login SET started_at = min(expires_at - 86400000, unixepoch() * 1000 - 3600000);

-- Browsers that have logged in to an account. Strangers' guesses do not count against them.
CREATE TABLE known_browser (
    account_id INTEGER NOT NULL REFERENCES account ON DELETE CASCADE,
    token_hash TEXT    NOT NULL,
    seen_at    INTEGER NOT NULL,
    PRIMARY KEY (account_id, token_hash)
) STRICT, WITHOUT ROWID;

-- last_step is the period of the latest code that was accepted. That code and earlier ones are used up.
CREATE TABLE two_step (
    account_id INTEGER PRIMARY KEY REFERENCES account ON DELETE CASCADE,
    secret     TEXT    NOT NULL,
    last_step  INTEGER NOT NULL
) STRICT;

CREATE TABLE recovery_code (
    account_id INTEGER NOT NULL REFERENCES two_step ON DELETE CASCADE,
    code_hash  TEXT    NOT NULL,
    PRIMARY KEY (account_id, code_hash)
) STRICT, WITHOUT ROWID;

CREATE TABLE openid_provider (
    slug          TEXT PRIMARY KEY,
    name          TEXT NOT NULL,
    issuer        TEXT NOT NULL,
    client_id     TEXT NOT NULL,
    client_secret TEXT NOT NULL
) STRICT;

CREATE TABLE openid_identity (
    issuer     TEXT    NOT NULL,
    subject    TEXT    NOT NULL,
    account_id INTEGER NOT NULL REFERENCES account ON DELETE CASCADE,
    PRIMARY KEY (issuer, subject),
    UNIQUE (account_id, issuer)
) STRICT;

-- A slow hash of the pepper, to notice at the start that it is missing or has changed.
CREATE TABLE pepper (
    hash TEXT NOT NULL
) STRICT;

CREATE TABLE safeguards (
    id                INTEGER PRIMARY KEY CHECK (id = 1),
    version           INTEGER NOT NULL,
    captcha           INTEGER NOT NULL,
    two_step_required INTEGER NOT NULL
) STRICT;
INSERT INTO safeguards VALUES (1, 1, 0, 0);

CREATE TABLE mail_server (
    id         INTEGER PRIMARY KEY CHECK (id = 1),
    version    INTEGER NOT NULL,
    host       TEXT    NOT NULL,
    port       TEXT    NOT NULL,
    encryption TEXT    NOT NULL,
    username   TEXT    NOT NULL,
    password   TEXT    NOT NULL,
    sender     TEXT    NOT NULL
) STRICT;
INSERT INTO mail_server VALUES (1, 1, '', '587', 'STARTTLS', '', '', '');

-- Names are copied in, so that an entry outlives what it is about.
CREATE TABLE audit_entry (
    id       INTEGER PRIMARY KEY AUTOINCREMENT,
    at       INTEGER NOT NULL,
    username TEXT    NOT NULL,
    address  TEXT    NOT NULL,
    area     TEXT    NOT NULL,
    act      TEXT    NOT NULL,
    subject  TEXT    NOT NULL
) STRICT;
CREATE INDEX audit_entry_by_time ON audit_entry (at);
