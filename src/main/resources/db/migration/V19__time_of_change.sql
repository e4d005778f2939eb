-- When an item last changed, in milliseconds; 0 if its history does not tell.
ALTER TABLE item ADD COLUMN changed_at INTEGER NOT NULL DEFAULT 0;
UPDATE item SET changed_at = coalesce((SELECT max(changed_at) FROM item_change WHERE item_id = item.id), 0);
