ALTER TABLE enquiry ADD COLUMN phone TEXT NOT NULL DEFAULT '';

-- It has its one row for as long as the latest attempt to send a mail is a failed one.
CREATE TABLE last_mail_failure (
    id        INTEGER PRIMARY KEY CHECK (id = 1),
    failed_at INTEGER NOT NULL,
    recipient TEXT    NOT NULL,
    reason    TEXT    NOT NULL
) STRICT;
