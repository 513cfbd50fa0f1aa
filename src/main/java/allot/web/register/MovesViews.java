package allot.web.register;

import allot.decisions.register.TriedEntry;
import allot.engine.Plans;
import allot.engine.analysis.People;
import allot.engine.decision.Award;
import allot.engine.decision.Warning;
import allot.engine.movements.Moves;
import allot.engine.recall.RecalledFact;
import allot.plan.Wording;
import allot.register.Register;
import allot.register.Roll;
import allot.web.Pages;
import allot.web.decisions.Origin;
import allot.web.decisions.ShownDecision;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Makes the register's part of a decision's page. */
@Singleton
public class MovesViews {
    private static final int MOST_LINES = 300;

    private final Register register;
    private final Plans plans;
    private final Pages pages;

    MovesViews(Register register, Plans plans, Pages pages) {
        this.register = register;
        this.plans = plans;
        this.pages = pages;
    }

    public MovesView of(ShownDecision shown) {
        String plan = shown.plan().id();
        Origin.Trial trial = shown.trial();
        TriedEntry tried = trial == null ? null : trial.tried();
        boolean entered = shown.decision().hasMoves();
        String participant = shown.facts().path(Award.PARTICIPANT).asText();
        Roll roll =
                (entered || !participant.isEmpty()) && pages.caller().scope().readsRegisterOf(plan)
                        ? register.roll(plan)
                        : new Roll(Map.of());
        Map<String, String> own = People.names(shown.facts());
        UnaryOperator<String> names = id -> own.getOrDefault(id, roll.nameOf(id));
        JsonNode movements = shown.decision().json().path(Moves.MOVEMENTS);
        Moves moves = shown.decision().moves();
        boolean couldBe = shown.origin() instanceof Origin.Logged logged
                ? logged.offered() && logged.summary().stands()
                : trial != null && trial.recordable();
        return new MovesView(
                entered,
                !entered
                        && couldBe
                        && plans.current(plan).register().moves(shown.decision().kind()),
                shown.decision().warningCodes().contains(Warning.FORECAST),
                participant.isEmpty() ? "" : names.apply(participant),
                roll.people().containsKey(participant) ? new RegisterLinks(plan).person(participant) : "",
                moves.movements().stream()
                        .limit(MOST_LINES)
                        .map(movement -> new MovesView.NamedLine(
                                names.apply(movement.lot().participant()), LineView.of(movement, shown.wording())))
                        .toList(),
                movements.size(),
                moves.splits(),
                recalled(
                        shown,
                        tried != null
                                ? tried.recalled()
                                : shown.origin() instanceof Origin.Logged logged ? logged.recalled() : List.of()),
                tried == null ? null : ProspectView.of(tried.prospect(), shown.wording(), names));
    }

    private static List<MovesView.TakenFrom> recalled(ShownDecision shown, List<RecalledFact> facts) {
        Wording wording = shown.wording().ofFacts(shown.decision().kind());
        Map<String, Set<String>> bySource = new LinkedHashMap<>();
        for (RecalledFact fact : facts) {
            String name = fact.pointer().replaceFirst("/[0-9]+$", "").replaceFirst(".*/", "");
            bySource.computeIfAbsent(Objects.toString(fact.decision(), ""), key -> new LinkedHashSet<>())
                    .add(wording.plan().vocabulary().label(name).in(wording.language()));
        }
        return bySource.entrySet().stream()
                .map(source -> new MovesView.TakenFrom(String.join(", ", source.getValue()), source.getKey()))
                .toList();
    }
}
