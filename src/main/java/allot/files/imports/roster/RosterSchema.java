package allot.files.imports.roster;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.notation.Money;
import allot.files.imports.Lexicon;
import allot.plan.Field;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.Vocabulary;
import java.util.List;
import java.util.Objects;

/** What a plan wants to know of each participant, and the words under which a spreadsheet may hold it. */
record RosterSchema(Kind kind, Field list, Vocabulary vocabulary) {
    /** A running number, which stands in for the key only where the list has no other. */
    private static final List<String> ORDINAL = List.of("lp", "liczba porządkowa");

    private static final int ORDINAL_RANK = 3;

    static RosterSchema of(Plan plan) {
        return plan.kinds().values().stream()
                .filter(Roster::fits)
                .findFirst()
                .map(kind -> of(plan, kind))
                .orElseThrow(() -> new Refusal(
                        Refusal.Reason.UNKNOWN,
                        "unknown-kind",
                        Bilingual.of(
                                "No decision of %s takes a list of participants.",
                                "Żadna decyzja planu %s nie przyjmuje listy uczestników.", plan.id())));
    }

    static RosterSchema of(Plan plan, Kind kind) {
        return new RosterSchema(
                kind,
                Objects.requireNonNull(kind.facts().fields().get(Roster.FACT)),
                plan.wordingFacts(kind.id()).vocabulary());
    }

    /** The facts that fit in a cell. */
    List<Field> fields() {
        return list.element().fields().values().stream()
                .filter(field -> field.element().type() != Field.Type.OBJECT && !field.isOnlyFromRegister())
                .toList();
    }

    /** The field that tells participants apart. */
    String key() {
        return list.schema().path("x-uniqueBy").asText("id");
    }

    /** Whether a person may have only one row. */
    boolean isUnique() {
        return list.schema().has("x-uniqueBy");
    }

    Lexicon headers() {
        Lexicon headers = new Lexicon();
        for (Field field : fields()) {
            Bilingual label = vocabulary.label(field.name());
            Vocabulary.Name entry = vocabulary.names().get(field.name());
            headers.add(field.name(), 0, List.of(field.name()))
                    .add(field.name(), 1, List.of(label.en(), label.pl()))
                    .add(field.name(), 2, entry == null ? null : entry.aliases());
        }
        if (!isUnique()) {
            return headers.add(key(), 2, List.of("participant", "uczestnik"));
        }
        return headers.add(key(), ORDINAL_RANK, ORDINAL);
    }

    boolean isRunningNumber(String header) {
        return headers()
                .header(header)
                .filter(meaning -> meaning.rank() == ORDINAL_RANK)
                .isPresent();
    }

    Lexicon choices(Field field) {
        Lexicon choices = new Lexicon();
        for (String choice : field.element().choices()) {
            Bilingual label = vocabulary.choice(choice);
            Vocabulary.Choice entry = vocabulary.choices().get(choice);
            choices.add(choice, 0, List.of(choice))
                    .add(choice, 1, List.of(label.en(), label.pl()))
                    .add(choice, 2, entry == null ? null : entry.aliases());
        }
        return choices;
    }

    /** The ISO code of the plan's amounts. */
    String currency() {
        return Objects.requireNonNullElse(vocabulary.currency(), Money.ZLOTY);
    }
}
