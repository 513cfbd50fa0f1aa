-- The chain. A header is JSON, and its hash is that of its bytes. Content is JSON compressed with zlib.
CREATE TABLE entries (
    seq     ${rowKey} PRIMARY KEY,
    type    TEXT NOT NULL,
    hash    TEXT NOT NULL,
    header  TEXT NOT NULL,
    content BYTEA
);
CREATE INDEX entries_by_type ON entries (type, seq) WHERE type <> 'decision';

-- One row, which every write locks.
CREATE TABLE head (
    seq        BIGINT NOT NULL,
    hash       TEXT NOT NULL,
    public_key TEXT NOT NULL,
    signature  TEXT NOT NULL
);
INSERT INTO head VALUES (0, '', '', '');

-- The personal facts of a decision, each with its salt. The chain holds only their digests.
CREATE TABLE names (
    seq   ${rowKey} PRIMARY KEY,
    names TEXT NOT NULL
);

-- The rest follows from the chain, and verification checks that it still does.
CREATE TABLE revisions (
    id  TEXT PRIMARY KEY,
    seq BIGINT NOT NULL
);

CREATE TABLE decisions (
    seq         ${rowKey} PRIMARY KEY,
    id          TEXT NOT NULL UNIQUE,
    recorded_at BIGINT NOT NULL,
    retry_key   TEXT,
    supersedes  TEXT
);
CREATE INDEX decisions_by_time ON decisions (recorded_at, seq);
CREATE UNIQUE INDEX decisions_by_retry_key ON decisions (retry_key) WHERE retry_key IS NOT NULL;
CREATE UNIQUE INDEX decisions_by_superseded ON decisions (supersedes) WHERE supersedes IS NOT NULL;

CREATE TABLE firings (
    plan      TEXT NOT NULL,
    rule      TEXT NOT NULL,
    decisions BIGINT NOT NULL,
    PRIMARY KEY (plan, rule)
);
