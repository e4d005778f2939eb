ALTER TABLE collection ADD COLUMN description_visibility TEXT NOT NULL DEFAULT 'PUBLIC';

-- An item with text for members has a second, fuller body. It is indexed apart, so it has no effect on a visitor's search.
ALTER TABLE search_document ADD COLUMN members_body TEXT NOT NULL DEFAULT '';
CREATE VIRTUAL TABLE search_members USING fts5 (title, body, content = '', contentless_delete = 1, tokenize = 'ascii');

-- For staff only, wherever it is used. All rotations of an upload agree.
ALTER TABLE picture ADD COLUMN is_private INTEGER NOT NULL DEFAULT 0;
CREATE INDEX picture_private ON picture (id) WHERE is_private;
