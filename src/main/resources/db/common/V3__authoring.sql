-- What is published is in the chain. These tables hold only work in progress.
CREATE TABLE drafts (
    id         TEXT PRIMARY KEY,
    plan       TEXT NOT NULL,
    reason     TEXT NOT NULL,
    origin     TEXT NOT NULL,
    status     TEXT NOT NULL,
    base       TEXT,
    revision   TEXT NOT NULL,
    -- The stored revision that a deployment brought.
    deployed   TEXT,
    author     TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    closed_by  TEXT,
    -- A JSON object of the files that differ from the base, with null for one that is removed.
    files      TEXT NOT NULL
);

-- One row for each table that an edit changed, with the version that it replaced; one with neither for other edits.
CREATE TABLE draft_edits (
    draft    TEXT NOT NULL REFERENCES drafts (id),
    number   BIGINT NOT NULL,
    editor   TEXT NOT NULL,
    table_id TEXT NOT NULL,
    replaced TEXT NOT NULL,
    PRIMARY KEY (draft, number)
);
