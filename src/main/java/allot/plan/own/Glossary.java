package allot.plan.own;

import allot.base.Bilingual;
import allot.base.Spelling;
import allot.plan.Format;
import allot.plan.formula.Formula;
import allot.plan.formula.Keyword;
import allot.plan.own.StepsFile.FactEntry;
import allot.plan.own.StepsFile.ReadingEntry;
import allot.plan.own.StepsFile.StepEntry;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Every name of an own plan with its key, kind by kind. It is all that reading a formula needs. */
public final class Glossary {
    public static final String PERIOD = "period";
    public static final String AS_OF = "asOf";
    public static final String TEXT = "text";
    public static final String ID = "id";
    public static final String PARTICIPANTS = "participants";
    public static final String RELEASED_BEFORE = "releasedInEarlierPeriods";
    public static final String SPLIT_FACTOR = "factorOfSplits";

    /** The names by which Allot words its own results. Stored tables depend on this list, so it never changes. */
    private static final Set<String> RESERVED = Set.of(
            PERIOD,
            AS_OF,
            TEXT,
            ID,
            PARTICIPANTS,
            "name",
            "participant",
            "subject",
            "earned",
            "provisional",
            "pools",
            "pool",
            "size",
            "allocated",
            "held",
            "unallocated",
            "unallocatedBy",
            "rounding",
            "cap",
            "lost",
            "cancelled",
            "unassigned",
            "ceiling",
            "awards",
            "awarded",
            "outcome",
            "units",
            "clause",
            "clauses",
            "byClause",
            "reason",
            "reasonSteps",
            "effect",
            "pooled",
            "unpooled",
            "awaited",
            "limit",
            "allowed",
            "obstacles",
            "values",
            "step",
            "message",
            "rule",
            "source",
            "via",
            "inputs",
            "outputs",
            "sentence",
            "rows",
            "standing",
            "code",
            "status",
            "deadline",
            "deadlines",
            "openPoint",
            "reading",
            "warning",
            "refusal",
            "true",
            "false",
            "null",
            "not",
            "and",
            "or",
            "if",
            "then",
            "else",
            "in",
            "between");

    private final StepsFile file;
    private final Map<String, KindNames> kinds = new LinkedHashMap<>();
    private final Map<List<String>, String> keys = new HashMap<>();
    private final Map<String, Term> terms = new LinkedHashMap<>();

    /** {@code given} has the choices of the period, of the text and of each reading, under their fields. */
    public Glossary(StepsFile file, Map<String, List<String>> given) {
        this.file = file;
        KindNames common = new KindNames(file, null);
        common.define(builtIn(PERIOD, "Period", "Okres", Format.CHOICE), given.getOrDefault(PERIOD, List.of()));
        common.define(builtIn(AS_OF, "As of", "Stan na dzień", Format.DAY), List.of(), "Na dzień");
        common.define(
                builtIn(TEXT, "Text of the regulation", "Tekst regulaminu", Format.CHOICE),
                given.getOrDefault(TEXT, List.of()),
                "Text",
                "Tekst");
        common.define(builtIn(ID, "Id", "Identyfikator", Format.TEXT), List.of());
        common.defineList(
                new Term(PARTICIPANTS, Keyword.PARTICIPANTS.words(), PARTICIPANTS, Format.TEXT, Term.Origin.LIST, 0));
        common.define(
                builtIn(
                        RELEASED_BEFORE,
                        "Released in earlier periods",
                        "Uruchomione we wcześniejszych okresach",
                        Format.COUNT),
                List.of());
        common.define(builtIn(SPLIT_FACTOR, "Split factor", "Mnożnik podziału", Format.NUMBER), List.of());
        for (Keyword state : Keyword.STATES.subList(1, Keyword.STATES.size())) {
            builtIn(balanceKey(state.en(), false), "Balance: " + state.en(), "Saldo: " + state.pl(), Format.COUNT);
            builtIn(
                    balanceKey(state.en(), true),
                    "Balance of all periods: " + state.en(),
                    "Saldo wszystkich okresów: " + state.pl(),
                    Format.COUNT);
        }
        for (int i = 0; i < file.allReadings().size(); i++) {
            ReadingEntry reading = file.allReadings().get(i);
            Term term = term(reading.name(), reading.field(), Format.CHOICE, Term.Origin.READING, i);
            common.define(term, given.getOrDefault(term.key(), List.of()));
        }
        for (String kind : file.kinds().keySet()) {
            kinds.put(kind, names(kind, new KindNames(file, kinds.getOrDefault(Keyword.ALLOCATION.en(), common))));
        }
    }

    public static String balanceKey(String state, boolean allPeriods) {
        return "balance" + Identifiers.field("x " + state).substring(1) + (allPeriods ? "AllPeriods" : "");
    }

    /** The key of the first value to have this field. */
    public static String keyFor(String field) {
        String plain = Identifiers.field(field);
        String key = plain.substring(0, Math.min(plain.length(), 50));
        return RESERVED.contains(key) || Character.isDigit(key.charAt(0)) ? "own" + Identifiers.capitalised(key) : key;
    }

    /** The plan's checks report a type that is not known. It reads as the nearest, so that no false faults follow from it. */
    static Format format(String type) {
        String known = Keyword.find(Keyword.TYPES, type)
                .or(() -> Spelling.nearest(
                                type,
                                Keyword.TYPES.stream()
                                        .flatMap(Keyword::spellings)
                                        .toList())
                        .flatMap(nearest -> Keyword.find(Keyword.TYPES, nearest)))
                .map(Keyword::en)
                .orElse(type);
        return Stream.of(Format.values())
                .filter(format -> format.key().equals(known))
                .findFirst()
                .orElse(Format.TEXT);
    }

    public StepsFile file() {
        return file;
    }

    public Map<String, KindNames> kinds() {
        return kinds;
    }

    public KindNames of(String kind) {
        return Objects.requireNonNull(kinds.get(kind), kind);
    }

    /** The names that a table is read with: those of the first kind that consults it. */
    public KindNames ofTable(String table) {
        return file.steps().stream()
                .filter(step -> step.tableTitle()
                        .map(Identifiers::table)
                        .filter(table::equals)
                        .isPresent())
                .flatMap(step -> step.decisions().stream())
                .findFirst()
                .map(Identifiers::kind)
                .map(this::of)
                .orElseGet(() -> kinds.values().iterator().next());
    }

    /** Whether it is a step that takes its value from the table with this id. */
    public boolean isGivenBy(String table, Term term) {
        return term.origin() == Term.Origin.STEP
                && file.steps()
                        .get(term.entry())
                        .tableTitle()
                        .map(Identifiers::table)
                        .equals(Optional.of(table));
    }

    /** By key. Kinds that give one name one type share its term. */
    public Map<String, Term> terms() {
        return terms;
    }

    /** The title of each table that a step consults, by its id. */
    public Map<String, String> tableTitles() {
        Map<String, String> titles = new LinkedHashMap<>();
        file.steps()
                .forEach(step ->
                        step.tableTitle().ifPresent(title -> titles.putIfAbsent(Identifiers.table(title), title)));
        return titles;
    }

    /** Finds what each choice step can give, from the cells that a table has for a key. */
    public void learnChoices(BiFunction<String, String, List<Formula>> cells) {
        kinds.values().forEach(names -> names.learnChoices(cells));
    }

    private KindNames names(String kind, KindNames names) {
        for (int i = 0; i < file.allFacts().size(); i++) {
            FactEntry fact = file.allFacts().get(i);
            if (fact.isOf(kind)) {
                names.define(
                        term(fact.name(), fact.field(), format(fact.type()), Term.Origin.FACT, i),
                        Objects.requireNonNullElse(fact.choices(), List.of()));
                for (String list : fact.lists()) {
                    if (!Keyword.PARTICIPANTS.matches(list)) {
                        names.defineList(term(list, Identifiers.field(list), Format.TEXT, Term.Origin.LIST, i));
                    }
                }
            }
        }
        for (int i = 0; i < file.steps().size(); i++) {
            StepEntry step = file.steps().get(i);
            if (step.isOf(kind)) {
                Term term = term(
                        step.name(),
                        step.field(),
                        step.makesList() ? ListFormula.formatOf(step.formula(), names) : format(step.type()),
                        Term.Origin.STEP,
                        i);
                names.define(term, List.of());
                if (step.makesList()) {
                    names.defineList(term);
                }
            }
        }
        return names;
    }

    private Term builtIn(String key, String en, String pl, Format format) {
        Term term = new Term(key, new Bilingual(en, pl), key, format, Term.Origin.BUILT_IN, 0);
        terms.put(key, term);
        return term;
    }

    private Term term(String name, String field, Format format, Term.Origin origin, int entry) {
        String key = keys.computeIfAbsent(
                List.of(KindNames.fold(file, name), origin == Term.Origin.LIST ? "" : format.key()), identity -> {
                    String free = keyFor(field);
                    for (int copy = 2; terms.containsKey(free); copy++) {
                        free = keyFor(field) + copy;
                    }
                    return free;
                });
        Term term = new Term(key, file.translated(name), field, format, origin, entry);
        terms.putIfAbsent(key, term);
        return term;
    }
}
