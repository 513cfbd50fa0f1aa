package allot.web.clauses;

import allot.authoring.clauses.Citations;
import allot.authoring.clauses.Citations.Citation;
import allot.base.Language;
import allot.base.Spelling;
import allot.plan.Clause;
import allot.web.messages.ClauseMessages;
import allot.web.messages.Messages;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A draft's clauses, each beside what cites it.
 *
 * @param lines all of them, or only the {@code unaccounted}
 * @param note as it was typed, where it was refused
 */
record ClauseList(List<Line> lines, int all, int unaccounted, boolean onlyUnaccounted, String note) {
    record Line(
            Clause clause,
            String address,
            boolean changed,
            boolean ticked,
            boolean unaccounted,
            boolean heading,
            List<Link> citations,
            long rules) {

        /** A summary that is all of the wording need not be said twice. */
        public boolean wordingSaysMore() {
            return clause.wording() != null && !clause.wording().equals(clause.en());
        }
    }

    /** {@code address} is empty where the reader has no page for it. */
    record Link(String words, String address) {}

    /** Puts citations into the reader's words. {@code draft} is its address. */
    record Linker(String draft, boolean editable, Language language) {
        List<Link> links(List<Citation> citations) {
            return citations.stream()
                    .filter(citation -> citation.source() != Citations.Source.RULE)
                    .map(this::link)
                    .toList();
        }

        private Link link(Citation citation) {
            ClauseMessages words = Messages.clauses(language);
            String name = citation.name().in(language);
            return switch (citation.source()) {
                case STEP, RULE -> new Link(name, draft + "/steps");
                case TABLE ->
                    new Link(rows(name, citation.rows()), editable ? draft + "/tables/" + citation.table() : "");
                case MOVEMENT -> new Link(words.clausesMovement(name), "");
                case READING -> new Link(words.clausesReading(Spelling.shortened(name)), draft + "/readings");
                case AMENDMENT -> new Link(words.clausesAmendment(name), draft + "/texts");
            };
        }

        private String rows(String table, List<Integer> rows) {
            int first = rows.get(0);
            int last = rows.get(rows.size() - 1);
            if (first == last) {
                return Messages.common(language).placeAndRow(table, first);
            }
            String listed = last - first == rows.size() - 1
                    ? first + "–" + last
                    : rows.stream().map(String::valueOf).collect(Collectors.joining(", "));
            return Messages.clauses(language).clausesRows(table, listed);
        }
    }
}
