-- The last day, counted from 1970, on which a draft had this content. Older rows get theirs when the table is next pruned.
ALTER TABLE draft_origins ADD COLUMN used_on BIGINT;
CREATE INDEX draft_origins_by_age ON draft_origins (used_on);
