-- All of this follows from the chain, and verification checks that it still does.
CREATE TABLE withdrawals (
    decision TEXT PRIMARY KEY,
    seq      BIGINT NOT NULL
);

-- An empty period or participant is none. A decision stands while "ended" is 0, and then that is the entry that ended it.
CREATE TABLE register_entries (
    seq         ${rowKey} PRIMARY KEY,
    id          TEXT NOT NULL UNIQUE,
    plan        TEXT NOT NULL,
    kind        TEXT NOT NULL,
    period      TEXT NOT NULL,
    participant TEXT NOT NULL,
    as_of       TEXT NOT NULL,
    revision    TEXT NOT NULL,
    allowed     BIGINT NOT NULL,
    ended       BIGINT NOT NULL,
    -- JSON arrays. "people" are those whose units it moves.
    splits      TEXT NOT NULL,
    pool_limits TEXT NOT NULL,
    people      TEXT NOT NULL
);
CREATE INDEX register_entries_by_plan ON register_entries (plan, seq);
CREATE INDEX register_entries_by_participant ON register_entries (plan, participant, ended);
CREATE INDEX register_entries_by_end ON register_entries (plan, ended, kind, period);
CREATE INDEX register_entries_with_splits ON register_entries (plan, splits, ended, seq) WHERE splits <> '[]';

-- The movements of one person's standing decisions, as those made them. One row holds them all, so that a plan's
-- register is read quickly.
CREATE TABLE register_holders (
    plan        TEXT NOT NULL,
    participant TEXT NOT NULL,
    movements   BYTEA NOT NULL,
    PRIMARY KEY (plan, participant)
);

-- A JSON object of the days on which the units used of a pool change, so that a limit is checked without reading everybody.
CREATE TABLE register_usage (
    plan    TEXT NOT NULL,
    period  TEXT NOT NULL,
    pool    TEXT NOT NULL,
    changes TEXT NOT NULL,
    PRIMARY KEY (plan, period, pool)
);

-- The plan whose decisions and register a system may read. It is no projection.
ALTER TABLE tokens ADD COLUMN reads TEXT;
