package allot.web.register.entering;

import allot.base.Json;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.base.notation.Dates;
import allot.decisions.Decisions;
import allot.engine.Rulebook;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.engine.movements.Split;
import allot.engine.recall.RecalledFact;
import allot.http.Parameters;
import allot.plan.Field;
import allot.plan.Kind;
import allot.plan.Vocabulary;
import allot.plan.Wording;
import allot.plan.formula.Keyword;
import allot.register.Register;
import allot.register.Roll;
import allot.web.Links;
import allot.web.Pages;
import allot.web.decisions.ShownDecision;
import allot.web.decisions.ValuesView;
import allot.web.register.RegisterScreens;
import allot.web.register.ShareSplits;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fits the form for a case to the register: it asks whom the case is about, and then only for what the register does not know. */
@Singleton
public class EnteringForms {
    private final Register register;
    private final Decisions decisions;
    private final RegisterScreens screens;
    private final Pages pages;
    private final ShareSplits splits;

    /**
     * A form as the register leaves it.
     *
     * @param kind with only the facts that are asked for
     * @param person the name of the one whom it is about, or empty
     * @param known the facts that the register has on {@code knownOn}
     * @param splits those that its numbers are to be given without
     */
    public record Fitted(Kind kind, String person, ValuesView known, LocalDate knownOn, List<Split> splits) {}

    record KeyOption(String value, String label, boolean chosen) {}

    record KeyChoice(String fact, String label, List<KeyOption> options) {}

    record WhomView(String title, String address, List<KeyChoice> keys) {}

    EnteringForms(Register register, Decisions decisions, RegisterScreens screens, Pages pages, ShareSplits splits) {
        this.splits = splits;
        this.register = register;
        this.decisions = decisions;
        this.screens = screens;
        this.pages = pages;
    }

    /** The facts that the address gives to say which case it is. */
    public ObjectNode keysInAddress(Rulebook book, Kind kind) {
        ObjectNode keys = Json.object();
        CaseKeys.of(book, kind).facts().stream()
                .filter(fact -> !pages.parameter(fact.name()).isEmpty())
                .forEach(fact -> keys.put(fact.name(), pages.parameter(fact.name())));
        return keys;
    }

    /** The page that asks which case it is, unless the address says so or nothing depends on it. */
    public Optional<Response> askWhom(Rulebook book, Kind kind) {
        CaseKeys keys = CaseKeys.of(book, kind);
        String plan = book.plan().id();
        boolean depends = keys.isPersonal() || keys.isOfALot();
        if (!depends
                || keysInAddress(book, kind).size() == keys.facts().size()
                || !pages.caller().scope().readsRegisterOf(plan)) {
            return Optional.empty();
        }
        Wording wording = pages.wording(book.plan()).ofFacts(kind.id());
        return Optional.of(screens.show(
                EnteringTemplates::whom,
                book.plan(),
                roll -> new WhomView(
                        ShownDecision.title(wording, kind.id(), ""),
                        Links.decide(plan, kind.id()),
                        keys.facts().stream()
                                .map(fact -> choice(fact, roll, wording))
                                .toList())));
    }

    /**
     * Asks the register about the case as far as it has been typed.
     *
     * @param typed the text of a fact at the top, by its name
     * @param kept whether the form must go on showing a fact, since something is typed in it
     */
    public Fitted fitted(
            Rulebook book, Kind kind, @Nullable String corrected, UnaryOperator<String> typed, Predicate<String> kept) {
        CaseKeys keys = CaseKeys.of(book, kind);
        String plan = book.plan().id();
        LocalDate day = typedDay(typed.apply(Decision.AS_OF))
                .orElseGet(() -> book.register().moves(kind.id())
                        ? likelyDay(plan, typed.apply(Award.PARTICIPANT).strip(), typed.apply(Decision.PERIOD))
                        : Parameters.today());
        ObjectNode facts = Json.object().put(Decision.AS_OF, day.toString());
        Stream.concat(keys.facts().stream().map(Field::name), Stream.of(Award.PARTICIPANT))
                .filter(name -> kind.facts().fields().containsKey(name)
                        && !typed.apply(name).isBlank())
                .forEach(name -> facts.put(name, typed.apply(name).strip()));
        boolean allocates = kind.id().equals(Keyword.ALLOCATION.en());
        Map<String, JsonNode> known = allocates ? Map.of() : decisions.known(plan, kind.id(), facts, corrected);
        ObjectNode shown = Json.object();
        known.forEach((name, value) ->
                RecalledFact.put(shown, JsonPointer.empty().appendProperty(name).toString(), value));
        String participant = facts.path(Award.PARTICIPANT).asText();
        return new Fitted(
                FormKinds.entering(
                        kind,
                        known.keySet().stream().filter(kept.negate()).collect(Collectors.toSet()),
                        book.register().needs(kind.id())),
                participant.isEmpty() || !pages.caller().scope().readsRegisterOf(plan)
                        ? participant
                        : register.roll(plan).nameOf(participant),
                splits.facts(pages.wording(book.plan()), kind.id(), kind.facts().shown(shown), facts),
                day,
                allocates && corrected != null ? splits.leftToRegister(book.plan()) : List.of());
    }

    private KeyChoice choice(Field fact, Roll roll, Wording wording) {
        Vocabulary vocabulary = wording.plan().vocabulary();
        String chosen = pages.parameter(fact.name());
        Stream<KeyOption> options = fact.name().equals(Award.PARTICIPANT)
                ? roll.people().keySet().stream()
                        .sorted(roll.order(wording.language()))
                        .map(id -> new KeyOption(
                                id,
                                roll.nameOf(id).equals(id) ? id : roll.nameOf(id) + " (" + id + ")",
                                id.equals(chosen)))
                : fact.choices().stream()
                        .map(value -> new KeyOption(
                                value, vocabulary.choice(value).in(wording.language()), value.equals(chosen)));
        return new KeyChoice(fact.name(), vocabulary.label(fact.name()).in(wording.language()), options.toList());
    }

    /** Until a day is typed: today, or the last on which the person had anything to act on. */
    LocalDate likelyDay(String plan, String participant, String period) {
        LocalDate today = Parameters.today();
        return Stream.of(participant)
                .filter(Spelling::isPrintable)
                .flatMap(id -> register.of(plan).lotsOf(id).stream())
                .filter(lot -> period.isEmpty() || lot.id().period().equals(period))
                .flatMap(lot -> lot.lastOutstandingBy(today).stream())
                .max(Comparator.naturalOrder())
                .orElse(today);
    }

    static Optional<LocalDate> typedDay(String typed) {
        try {
            return typed.isBlank() ? Optional.empty() : Optional.of(Dates.read(typed.strip()));
        } catch (Refusal reportedWhenTheFormIsTried) {
            return Optional.empty();
        }
    }
}
