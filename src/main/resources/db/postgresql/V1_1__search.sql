CREATE TABLE decision_terms (
    seq   BIGINT PRIMARY KEY,
    terms BIGINT[] NOT NULL
);
CREATE INDEX decision_terms_by_term ON decision_terms USING gin (terms);

-- Content is compressed already.
ALTER TABLE entries ALTER COLUMN content SET STORAGE EXTERNAL;
