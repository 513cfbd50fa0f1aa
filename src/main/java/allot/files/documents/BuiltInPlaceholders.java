package allot.files.documents;

import allot.base.Bilingual;
import allot.engine.decision.Award;
import allot.files.documents.Placeholder.Level;
import allot.plan.Clause;
import allot.plan.Plan;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The placeholders that have the same names in every plan. */
record BuiltInPlaceholders(Plan plan, Consumer<Placeholder> found) {
    void ofDecision() {
        text("Company", "Spółka", scope -> scope.plan().manifest().company());
        text("Plan", "Plan", scope -> scope.plan().manifest().title().in(scope.language()));
        text("Decision", "Decyzja", scope -> scope.source().id());
        text("Period", "Okres", scope -> scope.decision().period().orElse(""));
        text(
                "As of",
                "Stan na dzień",
                scope -> scope.language().day(scope.decision().asOf()));
        text(
                "Text of the regulation",
                "Tekst regulaminu",
                scope -> scope.decision().text());
        text("Row number", "Lp.", scope -> scope.row() == 0 ? "" : String.valueOf(scope.row()));
    }

    void ofPerson(boolean named) {
        if (named) {
            builtIn(
                    "Name",
                    "Imię i nazwisko",
                    Level.PERSON,
                    "",
                    scope -> Stream.of(scope.own().path("name")),
                    "Nazwisko",
                    "Osoba");
        }
        builtIn(
                "Participant",
                "Uczestnik",
                Level.PERSON,
                "",
                scope -> Stream.ofNullable(scope.person()).map(TextNode::new),
                "Id",
                "Identyfikator");
    }

    void ofAwards() {
        Function<PaperScope, Stream<JsonNode>> sum =
                scope -> scope.awards().stream().map(Award::units).reduce(Long::sum).stream()
                        .map(LongNode::new);
        builtIn("Units", "Liczba", Level.AWARD, Award.UNITS, sum, "Number", "Jednostki", "Liczba jednostek");
        ofAward(
                "Pool",
                "Pula",
                (scope, award) -> scope.plan().vocabulary().choice(award.pool()).in(scope.language()));
        ofAward(
                "Outcome",
                "Rozstrzygnięcie",
                (scope, award) -> scope.plan()
                        .vocabulary()
                        .choice(award.json().path(Award.OUTCOME).asText())
                        .in(scope.language()));
        sentences("Reason", "Uzasadnienie", PaperScope::reason);
        ofAward("Clauses", "Postanowienia", BuiltInPlaceholders::clauses);
        builtIn("Total units", "Łączna liczba", Level.CASE, Award.UNITS, sum);
    }

    /** A resolution that only brings in a text is no clause of the regulation, and a paper names the text itself. */
    private static String clauses(PaperScope scope, Award award) {
        Plan plan = scope.plan();
        Set<String> resolutions = plan.manifest().texts().stream()
                .skip(1)
                .flatMap(text -> Stream.ofNullable(plan.clauses().get(text.clause())))
                .filter(clause -> !clause.decidesSomething())
                .map(Clause::id)
                .collect(Collectors.toSet());
        return award.clauses().stream()
                .filter(clause -> !resolutions.contains(clause))
                .collect(Collectors.joining(", "));
    }

    void ofShortReason() {
        sentences("Short reason", "Krótkie uzasadnienie", PaperScope::shortReason);
    }

    private void sentences(String en, String pl, BiFunction<PaperScope, Award, String> told) {
        builtIn(
                en,
                pl,
                Level.AWARD,
                "",
                scope -> Stream.of(new TextNode(scope.awards().stream()
                        .map(award -> told.apply(scope, award))
                        .distinct()
                        .collect(Collectors.joining(" ")))));
    }

    private void ofAward(String en, String pl, BiFunction<PaperScope, Award, String> value) {
        builtIn(
                en,
                pl,
                Level.AWARD,
                "",
                scope -> scope.awards().stream()
                        .map(award -> value.apply(scope, award))
                        .distinct()
                        .map(TextNode::new));
    }

    /** In a kind about one person, whose facts hold no name. */
    void ofHolder() {
        text(
                "Name",
                "Imię i nazwisko",
                scope -> scope.source()
                        .names()
                        .apply(scope.source().facts().path(Award.PARTICIPANT).asText()));
    }

    /** In a kind that awards to people whom its facts give only by id. */
    void ofAwardedHolder() {
        builtIn(
                "Name",
                "Imię i nazwisko",
                Level.PERSON,
                "",
                scope -> Stream.ofNullable(scope.person())
                        .map(scope.source().names())
                        .map(TextNode::new));
    }

    private void text(String en, String pl, Function<PaperScope, String> value) {
        builtIn(en, pl, Level.CASE, "", scope -> Stream.of(new TextNode(value.apply(scope))));
    }

    private void builtIn(
            String en,
            String pl,
            Level level,
            String term,
            Function<PaperScope, Stream<JsonNode>> values,
            String... aliases) {
        found.accept(new Placeholder(new Bilingual(en, pl), level, plan, term, values).withAliases(aliases));
    }
}
