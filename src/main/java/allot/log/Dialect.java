package allot.log;

/**
 * All the SQL that differs between the two databases. Terms are bound as one text of numbers and spaces.
 *
 * @param rowKey the type of a numeric primary key
 * @param addTerms takes {@code :seq} and {@code :terms}
 * @param findTerms the newest {@code :limit} entries from {@code :first} to {@code :last} with all of {@code :terms}
 * @param listTerms every pair of an entry and a term
 */
record Dialect(String name, String rowKey, String addTerms, String findTerms, String listTerms) {
    static final Dialect SQLITE = new Dialect(
            "sqlite",
            "INTEGER",
            "INSERT INTO decision_terms (rowid, terms) VALUES (:seq, :terms)",
            """
            SELECT rowid FROM decision_terms
            WHERE decision_terms MATCH :terms AND rowid >= :first AND rowid <= :last
            ORDER BY rowid DESC LIMIT :limit
            """,
            "SELECT doc, CAST(term AS INTEGER) FROM decision_term_list");

    static final Dialect POSTGRESQL = new Dialect(
            "postgresql",
            "BIGINT",
            "INSERT INTO decision_terms (seq, terms) VALUES (:seq, CAST(string_to_array(:terms, ' ') AS BIGINT[]))",
            """
            SELECT seq FROM decision_terms
            WHERE terms @> CAST(string_to_array(:terms, ' ') AS BIGINT[]) AND seq >= :first AND seq <= :last
            ORDER BY seq DESC LIMIT :limit
            """,
            "SELECT seq, unnest(terms) FROM decision_terms");
}
