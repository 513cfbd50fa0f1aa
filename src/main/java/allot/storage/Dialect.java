package allot.storage;

/**
 * All the SQL that differs between the two databases. Terms are bound as one text of numbers and spaces.
 *
 * @param rowKey the type of a numeric primary key
 * @param addTerms takes {@code :seq} and {@code :terms}
 * @param findTerms the newest {@code :limit} entries from {@code :first} to {@code :last} with all of {@code :terms}
 * @param listTerms rows of entries and the terms that each of them has, both with commas between the numbers
 * @param clearTerms removes them all
 */
public record Dialect(
        String name, String rowKey, String addTerms, String findTerms, String listTerms, String clearTerms) {
    static final Dialect SQLITE = new Dialect(
            "sqlite",
            "INTEGER",
            "INSERT INTO decision_terms (rowid, terms) VALUES (:seq, :terms)",
            """
            SELECT rowid FROM decision_terms
            WHERE decision_terms MATCH :terms AND rowid >= :first AND rowid <= :last
            ORDER BY rowid DESC LIMIT :limit
            """,
            "SELECT group_concat(doc), term FROM decision_term_list GROUP BY term",
            "INSERT INTO decision_terms (decision_terms) VALUES ('delete-all')");

    static final Dialect POSTGRESQL = new Dialect(
            "postgresql",
            "BIGINT",
            "INSERT INTO decision_terms (seq, terms) VALUES (:seq, CAST(string_to_array(:terms, ' ') AS BIGINT[]))",
            // Left to itself, the planner walks the whole log backwards even for a term that one decision has. So
            // only the newest are walked, which serves common terms, and "+ 0" leaves the rest to the index of terms.
            """
            WITH newest AS NOT MATERIALIZED (
                SELECT seq, terms FROM decision_terms WHERE seq >= :first AND seq <= :last ORDER BY seq DESC LIMIT 1000
            ), near AS (
                SELECT seq FROM newest WHERE terms @> CAST(string_to_array(:terms, ' ') AS BIGINT[])
            )
            SELECT seq FROM near
            UNION ALL
            SELECT seq + 0 FROM decision_terms
            WHERE (SELECT count(*) FROM near) < :limit AND terms @> CAST(string_to_array(:terms, ' ') AS BIGINT[])
                AND seq + 0 >= :first AND seq + 0 < (SELECT min(seq) FROM newest)
            ORDER BY seq DESC LIMIT :limit
            """,
            "SELECT CAST(seq AS TEXT), array_to_string(terms, ',', 'null') FROM decision_terms",
            "DELETE FROM decision_terms");
}
