-- Each table, clause, text and own plan as it has stood in a draft, by its version: what an edit may have started from.
CREATE TABLE draft_origins (
    version TEXT PRIMARY KEY,
    content TEXT NOT NULL
);

-- The version in draft_origins that a person last uploaded of one downloaded file. Their next upload starts from it.
CREATE TABLE draft_uploads (
    draft   TEXT NOT NULL REFERENCES drafts (id),
    editor  TEXT NOT NULL,
    stamp   TEXT NOT NULL,
    version TEXT NOT NULL,
    PRIMARY KEY (draft, editor, stamp)
);
