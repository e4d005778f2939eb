-- The last form that each rendered page has sent, as hashes, and where it led. A repeat is not stored again.
CREATE TABLE sent_form (
    page     TEXT PRIMARY KEY,
    digest   TEXT NOT NULL,
    redirect TEXT NOT NULL,
    sent_at  INTEGER NOT NULL
) STRICT, WITHOUT ROWID;
CREATE INDEX sent_form_by_age ON sent_form (sent_at);
