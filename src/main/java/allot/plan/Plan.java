package allot.plan;

import allot.base.Bilingual;
import allot.base.IsoDay;
import allot.base.Language;
import allot.base.Refusal;
import allot.base.Refusal.Reason;
import allot.base.Spelling;
import allot.plan.Manifest.OpenPoint;
import allot.plan.Manifest.RegulationText;
import allot.plan.own.OwnPlan;
import allot.plan.own.OwnPlanReader;
import allot.plan.own.OwnVocabulary;
import allot.plan.own.Term;
import allot.plan.table.DmnReader;
import allot.plan.table.Table;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A revision, read. It is enough to describe a plan and to put its decisions into words; deciding takes the engine.
 *
 * @param clauses the plan's own, then those of the common rules
 * @param tables by id: the plan's own, its readings, then the common ones
 * @param sentences what each DRL rule and table row says, by rule id
 * @param own its facts and steps, where a lawyer wrote the whole plan
 */
public record Plan(
        Revision revision,
        Manifest manifest,
        Vocabulary vocabulary,
        Map<String, Kind> kinds,
        Map<String, Clause> clauses,
        Map<String, Table> tables,
        Map<String, Bilingual> sentences,
        @Nullable OwnPlan own) {

    public static final String READINGS = "readings";

    /** The file whose presence retires a plan. */
    public static final String RETIRED = "retired.yaml";

    /** Refuses with {@code invalid-plan} and the file at fault when a file cannot be read. See also {@link #whole}. */
    public static Plan of(Revision revision) {
        RevisionFormat.of(revision);
        String path = revision.plan() + "/plan.yaml";
        Manifest manifest = PlanFiles.read(revision, path, new TypeReference<Manifest>() {});
        for (RegulationText text : manifest.texts()) {
            try {
                LocalDate.parse(text.from());
            } catch (DateTimeParseException e) {
                throw PlanFiles.broken(path, Bilingual.of("%s is not a day.", "%s nie jest datą.", text.from()));
            }
        }
        if (OwnPlanReader.isOwn(revision)) {
            return OwnPlanReader.read(revision, manifest);
        }
        Vocabulary vocabulary = Vocabulary.of(revision, Objects.requireNonNullElse(manifest.readings(), Map.of()));
        Map<String, Table> tables = tables(revision, vocabulary);
        return new Plan(
                revision,
                manifest,
                vocabulary,
                kinds(revision, manifest),
                clauses(revision, List.of(revision.plan(), Revision.COMMON)),
                tables,
                sentences(revision, tables),
                null);
    }

    /** Refuses with {@code invalid-plan} where an own plan is half built or faulty, naming each sheet, row and column. */
    public Plan whole() {
        if (own == null || own.faults().isEmpty()) {
            return this;
        }
        Language language = own.file().ownLanguage();
        throw Refusal.invalid(
                "invalid-plan",
                own.faults().entrySet().stream()
                        .map(fault -> new Refusal.Fault(
                                fault.getKey().words(vocabulary).in(language)
                                        + fault.getKey()
                                                .name(own.file())
                                                .map(name -> " (" + name + ")")
                                                .orElse(""),
                                fault.getValue()))
                        .toList());
    }

    public String id() {
        return revision.plan();
    }

    /** Whether it takes no new decisions. It still evaluates, for replays, trials and its scenarios. */
    public boolean isRetired() {
        return revision.files().containsKey(id() + "/" + RETIRED);
    }

    /** Whether it took its DRL from another plan. */
    public boolean isCopy() {
        return CopyOrigin.of(revision).isPresent();
    }

    public Refusal refusalAsRetired() {
        return new Refusal(
                Reason.CONFLICT,
                "plan-retired",
                Bilingual.of(
                        "The plan %s is retired, and records no new decisions.",
                        "Plan %s jest wycofany i nie zapisuje nowych decyzji.", id()));
    }

    public Kind kind(String id) {
        return find(kinds, id, "unknown-kind", Bilingual.of("kind of decision", "rodzaju decyzji"));
    }

    public Table table(String id) {
        return find(tables, id, "unknown-table", Bilingual.of("table", "tabeli"));
    }

    /** Reads a DMN file as a table of this plan. Faults name it by {@code path}. */
    public Table readTable(String path, String id, String xml) {
        return own == null || id.equals(READINGS)
                ? DmnReader.read(path, id, xml, vocabulary)
                : DmnReader.readOwn(path, id, xml, vocabulary);
    }

    /** The vocabulary's name for a member of a result's or an award's {@code values}. */
    public String termOfValue(String field) {
        return Stream.ofNullable(own)
                .flatMap(plan -> plan.chains().values().stream())
                .flatMap(chain -> Stream.concat(chain.shown(false).stream(), chain.shown(true).stream()))
                .filter(term -> term.field().equals(field))
                .map(Term::key)
                .findFirst()
                .orElse(field);
    }

    /** The same plan, whose vocabulary words a kind's facts as that kind means them, under their fields. */
    public Plan wordingFacts(String kind) {
        Vocabulary words = own == null
                ? Meanings.labelling(vocabulary, kind(kind).facts())
                : OwnVocabulary.byField(vocabulary, own.chain(kind));
        return new Plan(revision, manifest, words, kinds, clauses, tables, sentences, own);
    }

    /** Where a table's file is in the revision. */
    public String pathOf(Table table) {
        return tablePaths(revision).stream()
                .filter(path -> PlanFiles.stem(path).equals(table.id()))
                .findFirst()
                .orElseThrow();
    }

    public Map<String, OpenPoint> openPoints() {
        return Objects.requireNonNullElse(manifest.readings(), Map.of());
    }

    /** The scenario files by path. They are read on each call, since deciding never needs them. */
    public Map<String, Scenario.Suite> scenarios() {
        return scenarios(revision);
    }

    public static Map<String, Scenario.Suite> scenarios(Revision revision) {
        Map<String, Scenario.Suite> suites = new LinkedHashMap<>();
        revision.paths(revision.plan() + "/scenarios", ".yaml")
                .forEach(path -> suites.put(path, Scenario.Suite.read(revision, path)));
        return suites;
    }

    /** The day of valid facts. Only a plan from a DMN file lets them leave it out, and its one text is in force on any day. */
    public LocalDate asOf(JsonNode facts) {
        return facts.has("asOf")
                ? IsoDay.parse(facts.path("asOf").asText())
                : manifest.texts().get(0).takesEffect();
    }

    /** The latest text in force on a day among those that govern the period. */
    public RegulationText text(Optional<String> period, LocalDate asOf) {
        List<RegulationText> governing = manifest.texts().stream()
                .filter(text -> period.isEmpty()
                        || (own != null && own.file().cameFromDmn())
                        || text.periods().contains(period.get()))
                .sorted(Comparator.comparing(RegulationText::takesEffect))
                .toList();
        return governing.stream()
                .filter(text -> !text.takesEffect().isAfter(asOf))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new Refusal(
                        Reason.INVALID,
                        "no-text-in-force",
                        Bilingual.of(
                                "No text of the regulation governs this case on %s.",
                                "W dniu %s tej sprawy nie reguluje żaden tekst regulaminu.", Bilingual.day(asOf)),
                        governing.isEmpty() ? null : governing.get(0).clause(),
                        List.of()));
    }

    private <T> T find(Map<String, T> known, String id, String code, Bilingual what) {
        T found = known.get(id);
        if (found == null) {
            throw new Refusal(
                    Reason.UNKNOWN,
                    code,
                    Bilingual.of(
                            "%s has no %s \"%s\". It has: %s.",
                            "Plan %s nie ma %s „%s”. Dostępne: %s.",
                            id(),
                            what,
                            Spelling.shortened(id),
                            String.join(", ", known.keySet())));
        }
        return found;
    }

    private static Map<String, Kind> kinds(Revision revision, Manifest manifest) {
        Map<String, Kind> kinds = new LinkedHashMap<>();
        Meanings meanings = Meanings.of(revision);
        manifest.kinds().forEach((id, entry) -> {
            String path = revision.plan() + "/facts/" + id + ".json";
            JsonNode schema = Schemas.read(revision, path);
            meanings.addTo(schema, id);
            List<String> files = entry.rules().stream()
                    .map(name -> (name.startsWith(Revision.COMMON + "/") ? "" : revision.plan() + "/") + name + ".drl")
                    .toList();
            try {
                kinds.put(id, new Kind(id, schema, Field.of(id, schema, true), files, entry.periodFrom()));
            } catch (IllegalArgumentException e) {
                throw PlanFiles.broken(
                        path,
                        Bilingual.of("A fact has no usable type: %s", "Fakt nie ma właściwego typu: %s", e.toString()));
            }
        });
        return Collections.unmodifiableMap(kinds);
    }

    public static Map<String, Clause> clauses(Revision revision, List<String> folders) {
        Map<String, Clause> clauses = new LinkedHashMap<>();
        for (String folder : folders) {
            String path = folder + "/clauses.yaml";
            PlanFiles.read(revision, path, new TypeReference<List<Clause>>() {})
                    .forEach(clause -> putOnce(clauses, clause.id(), clause, path));
        }
        return Collections.unmodifiableMap(clauses);
    }

    private static Map<String, Table> tables(Revision revision, Vocabulary vocabulary) {
        Map<String, Table> tables = new LinkedHashMap<>();
        for (String path : tablePaths(revision)) {
            String id = PlanFiles.stem(path);
            putOnce(tables, id, DmnReader.read(path, id, revision.file(path), vocabulary), path);
        }
        return Collections.unmodifiableMap(tables);
    }

    private static List<String> tablePaths(Revision revision) {
        return Stream.of(revision.plan() + "/tables", revision.plan(), Revision.COMMON + "/tables")
                .flatMap(folder -> revision.paths(folder, ".dmn").stream())
                .toList();
    }

    public static Map<String, Bilingual> sentences(Revision revision, Map<String, Table> tables) {
        Map<String, Bilingual> sentences = new HashMap<>();
        for (String folder : List.of(revision.plan(), Revision.COMMON)) {
            for (String path : revision.paths(folder + "/sentences", ".yaml")) {
                PlanFiles.read(revision, path, new TypeReference<Map<String, Bilingual>>() {})
                        .forEach((rule, sentence) ->
                                putOnce(sentences, PlanFiles.stem(path) + "/" + rule, sentence, path));
            }
        }
        tables.values()
                .forEach(table ->
                        table.rows().forEach(row -> putOnce(sentences, table.ruleId(row), row.sentence(), table.id())));
        return Collections.unmodifiableMap(sentences);
    }

    private static <T> void putOnce(Map<String, T> map, String id, T value, String path) {
        if (map.putIfAbsent(id, value) != null) {
            throw PlanFiles.broken(
                    path, Bilingual.of("The id %s is used twice.", "Identyfikatora %s użyto dwa razy.", id));
        }
    }
}
