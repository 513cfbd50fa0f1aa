-- Forms that are being handled, or that changed something. The fingerprint is a hash, and holds nothing that was typed.
-- The answer is the address that the browser was sent on to, and is null until there is one.
CREATE TABLE sent_forms (
    fingerprint TEXT PRIMARY KEY,
    sent_at     BIGINT NOT NULL,
    answer      TEXT
);
CREATE INDEX sent_forms_by_age ON sent_forms (sent_at);
