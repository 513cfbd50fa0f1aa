package allot.engine.recall;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import allot.base.Spelling;
import allot.engine.Rulebook;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.engine.drl.Document;
import allot.engine.drl.Recalling;
import allot.engine.drools.DrlCompiler;
import allot.engine.drools.RuleSet;
import allot.engine.drools.RulesClassLoader;
import allot.engine.facts.FactsValidator;
import allot.engine.movements.RuleMoves;
import allot.engine.steps.StepRecall;
import allot.plan.Field;
import allot.plan.Kind;
import allot.plan.Manifest;
import allot.plan.Plan;
import allot.plan.RegisterTerms;
import allot.plan.formula.Keyword;
import allot.plan.own.OwnPlan;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.KieSession;

/** What a revision says of the register: its limit, which decisions it has one of, and what it adds to their facts. */
public final class RegisterRules {
    private static final int MOST_FIRINGS = 200_000;

    private final Rulebook book;
    private final Plan plan;
    private final @Nullable RegisterTerms terms;
    private final Function<DrlCompiler, RuleSet> compiler;
    private final Map<String, RuleSet> ruleSets = new ConcurrentHashMap<>();

    public RegisterRules(Rulebook book, Function<DrlCompiler, RuleSet> compiler) {
        this.book = book;
        this.plan = book.plan();
        this.terms = plan.own() == null ? RegisterTerms.of(plan.revision()).orElse(null) : null;
        this.compiler = compiler;
    }

    public boolean hasMovements() {
        OwnPlan own = plan.own();
        return own == null ? terms != null : !own.file().allMovements().isEmpty();
    }

    /** Whether a decision of this kind can move anything. */
    public boolean moves(String kind) {
        OwnPlan own = plan.own();
        return plan.kinds().containsKey(kind)
                && (own == null
                        ? terms != null && book.ruleSet(plan.kind(kind)).declares(RuleMoves.ENTERING)
                        : !own.chain(kind).movements().isEmpty());
    }

    /** The most units of the whole programme, before any split. */
    public Optional<Long> limit() {
        OwnPlan own = plan.own();
        if (own != null) {
            return Optional.ofNullable(own.file().limit());
        }
        return Optional.ofNullable(terms)
                .map(RegisterTerms::limit)
                .map(cells -> cells.stream()
                        .flatMapToLong(cell ->
                                book
                                        .rows(
                                                cell.table(),
                                                Map.copyOf(Objects.requireNonNullElse(cell.given(), Map.of())))
                                        .stream()
                                        .mapToLong(row -> row.count(cell.result())))
                        .sum());
    }

    /** The facts of which the register has one decision of this kind for each value; none where it may have many. */
    public List<String> onePer(String kind) {
        return kind.equals(Keyword.ALLOCATION.en())
                ? List.of(Decision.PERIOD)
                : Optional.ofNullable(terms).map(all -> all.of(kind).onePer()).orElse(List.of());
    }

    /** The facts that are optional outside the register, and required in it. */
    public List<String> needs(String kind) {
        OwnPlan own = plan.own();
        if (own == null) {
            return Optional.ofNullable(terms).map(all -> all.of(kind).needs()).orElse(List.of());
        }
        return own.chain(kind).isAllocation() || own.chain(kind).onlySplits() ? List.of() : List.of(Award.PARTICIPANT);
    }

    /** Compiles the recalling DRL, and tries the limit. */
    public void compile() {
        plan.kinds().keySet().forEach(this::ruleSet);
        limit();
    }

    public Recollection recall(String kindId, JsonNode sent, RegisterView register, boolean restated) {
        Kind kind = plan.kind(kindId);
        Occasion occasion = new Occasion(
                register,
                plan.manifest().periods(),
                requireKeys(kindId, sent),
                kind.period(sent).orElse(null),
                sent.path(Award.PARTICIPANT).textValue(),
                restated);
        Recollection facts = new Recollection(kind.facts(), sent);
        OwnPlan own = plan.own();
        if (own != null) {
            new StepRecall(own, own.chain(kindId), occasion, facts).recall();
        } else {
            ruleSet(kindId)
                    .ifPresent(rules -> RulesClassLoader.inContext(
                            () -> fire(kind, rules, new RuleRecall(occasion, facts, book::rows))));
        }
        return facts;
    }

    /** Refuses facts that do not say whom, which period or which day the register is to be asked about. It gives that day. */
    public LocalDate requireKeys(String kindId, JsonNode sent) {
        Kind kind = plan.kind(kindId);
        Document facts = new JsonDocument(sent, "");
        LocalDate asOf = facts.day(Decision.AS_OF);
        String period = kind.period(sent).orElse(null);
        String participant = facts.text(Award.PARTICIPANT);
        Manifest.PeriodFrom implied = kind.periodFrom();
        String periodFact = implied == null ? Decision.PERIOD : implied.fact();
        List<String> periods = plan.manifest().periods();
        Set<String> faulty = new LinkedHashSet<>();
        Field periodField = kind.facts().fields().get(periodFact);
        if (asOf == null) {
            faulty.add("/" + Decision.AS_OF);
        }
        if (periodField != null
                && (periodField.required() || sent.has(periodFact))
                && !periods.contains(Objects.toString(period, ""))) {
            faulty.add("/" + periodFact);
        }
        if (sent.has(Award.PARTICIPANT) && (participant == null || !Spelling.isPrintable(participant))) {
            faulty.add("/" + Award.PARTICIPANT);
        }
        needs(kind.id()).stream().filter(name -> !sent.hasNonNull(name)).forEach(name -> faulty.add("/" + name));
        if (asOf == null || !faulty.isEmpty()) {
            throw refusal(kind, sent, faulty);
        }
        return asOf;
    }

    /** Only these faults, since the register may supply whatever else is missing. */
    private Refusal refusal(Kind kind, JsonNode sent, Set<String> pointers) {
        Map<String, Fault> faults = new LinkedHashMap<>();
        pointers.forEach(pointer -> faults.put(
                pointer,
                new Fault(
                        pointer,
                        new Bilingual(
                                "This is required for a decision that is entered in the register.",
                                "Ta wartość jest wymagana w decyzji wpisywanej do ewidencji."))));
        try {
            book.validated(kind.id(), sent);
        } catch (Refusal invalid) {
            if (!sent.isObject()) {
                return invalid;
            }
            invalid.faults().forEach(fault -> faults.replace(fault.pointer(), fault));
        }
        return Refusal.invalid(FactsValidator.CODE, List.copyOf(faults.values()));
    }

    private Optional<RuleSet> ruleSet(String kind) {
        List<String> files = terms == null ? List.of() : terms.recallFiles(plan.revision(), kind);
        return files.isEmpty()
                ? Optional.empty()
                : Optional.of(ruleSets.computeIfAbsent(
                        kind, id -> compiler.apply(DrlCompiler.ofRecall(plan.revision(), files))));
    }

    private static int fire(Kind kind, RuleSet rules, Recalling register) {
        KieSession session = rules.newSession();
        try {
            session.setGlobal("register", register);
            int firings = session.fireAllRules(MOST_FIRINGS);
            if (firings >= MOST_FIRINGS) {
                throw new IllegalStateException("A rule keeps firing");
            }
            return firings;
        } catch (RuntimeException failure) {
            Throwable cause = ExceptionUtils.getRootCause(failure);
            throw cause instanceof Refusal refusal
                    ? refusal
                    : new Refusal(
                            Refusal.Reason.INVALID,
                            "undecidable",
                            Bilingual.of(
                                    "The rules cannot read the register for this %s: %s",
                                    "Reguły nie potrafią odczytać ewidencji dla decyzji %s: %s",
                                    kind.id(),
                                    cause.toString()));
        } finally {
            session.dispose();
        }
    }
}
