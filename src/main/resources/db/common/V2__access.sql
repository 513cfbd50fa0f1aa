-- The one spelling of each caller's name.
CREATE TABLE callers (
    name_key TEXT PRIMARY KEY,
    name     TEXT NOT NULL
);
INSERT INTO callers (name_key, name) VALUES ('admin', 'admin');

-- Times are milliseconds since 1970 in UTC. A hash is the SHA-256 of the secret, which is stored nowhere.
CREATE TABLE tokens (
    id         TEXT PRIMARY KEY,
    hash       TEXT NOT NULL UNIQUE,
    name       TEXT NOT NULL,
    role       TEXT NOT NULL,
    issued_at  BIGINT NOT NULL,
    issued_by  TEXT NOT NULL,
    revoked_at BIGINT,
    revoked_by TEXT
);

-- A session began with an issued token (token_id), with ALLOT_ADMIN_TOKEN (admin_seal), or at the company's provider.
CREATE TABLE sessions (
    hash       TEXT PRIMARY KEY,
    name       TEXT NOT NULL,
    roles      TEXT NOT NULL,
    token_id   TEXT REFERENCES tokens (id),
    admin_seal TEXT,
    expires_at BIGINT NOT NULL
);
