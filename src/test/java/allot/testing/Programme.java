package allot.testing;

import static org.assertj.core.api.Assertions.assertThat;

import allot.access.ReadScope;
import allot.base.Json;
import allot.decisions.Filing;
import allot.decisions.Question;
import allot.decisions.Recorded;
import allot.engine.Rulebook;
import allot.engine.movements.HoldingState;
import allot.register.ledger.Balances;
import allot.register.reports.Flows;
import allot.register.reports.Holdings;
import allot.register.reports.MovementTable;
import allot.register.reports.RegisterQuery;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One plan's programme, run through the register with no server. In JSON, a single quotation mark stands for a double one. */
public final class Programme implements AutoCloseable {
    private static final String OPERATOR = "operator";

    private final Logs log;
    private final String plan;

    public Programme(Logs log, Rulebook book) {
        this.log = log;
        this.plan = book.plan().id();
        log.plans().use(book.plan().revision());
    }

    /** On SQLite, in an empty folder. */
    public static Programme of(Rulebook book, Path data) {
        return new Programme(Logs.open(data), book);
    }

    public static JsonNode json(String text) {
        return Json.read(text.replace('\'', '"'));
    }

    public Logs log() {
        return log;
    }

    public Recorded enter(String kind, String facts) {
        return enter(kind, json(facts), null, null);
    }

    public Recorded enter(String kind, JsonNode facts, @Nullable Recorded corrected, @Nullable String restated) {
        return log.decisions()
                .record(
                        new Question(plan, kind, facts, null, true, restated, null),
                        new Filing(
                                OPERATOR,
                                null,
                                corrected == null ? null : corrected.summary().id(),
                                null),
                        ReadScope.ALL);
    }

    /** With the facts as they were sent, and then changed. */
    public Recorded correct(Recorded decision, Consumer<ObjectNode> change) {
        ObjectNode facts = (ObjectNode) decision.factsAsSent();
        change.accept(facts);
        return enter(decision.summary().kind(), facts, decision, null);
    }

    public void withdraw(Recorded decision) {
        log.decisions().withdraw(decision.summary().id(), OPERATOR, "A mistake");
    }

    public Holdings on(String day) {
        return log.reports().holdings(new RegisterQuery(plan, null, null), LocalDate.parse(day));
    }

    /** The states in which a person has units at the end of a day, as "held 40, exercised 60". */
    public String of(String participant, String day) {
        Balances units = log.reports()
                .holdings(new RegisterQuery(plan, participant, null), LocalDate.parse(day))
                .totals();
        return HoldingState.OF_A_PERSON.stream()
                .filter(state -> units.in(state) != 0)
                .map(state -> state.key() + " " + units.in(state))
                .collect(Collectors.joining(", "));
    }

    public MovementTable movements(@Nullable LocalDate from, LocalDate to) {
        return log.reports().movements(new RegisterQuery(plan, null, null), from, to, posting -> true);
    }

    /**
     * On every day on which anything moves, no balance is negative, the limit holds and the table adds up. The log
     * verifies, and every decision replays without the register.
     */
    public void assertAccountedFor() {
        List<LocalDate> days = movements(null, LocalDate.MAX).lines().stream()
                .map(line -> line.posting().on())
                .distinct()
                .toList();
        assertThat(days).isNotEmpty();
        for (LocalDate day : days) {
            Holdings holdings = on(day.toString());
            Flows flows = movements(day, day).totals();
            holdings.holders()
                    .forEach(holder -> holder.lots()
                            .forEach(lot -> HoldingState.OF_A_PERSON.forEach(
                                    state -> assertThat(lot.units().in(state))
                                            .as("%s %s %s", day, lot.lot(), state)
                                            .isNotNegative())));
            assertThat(holdings.totals().used())
                    .isLessThanOrEqualTo(Objects.requireNonNullElse(holdings.limit(), Long.MAX_VALUE));
            assertThat(flows.units(Flows.Item.OPENING)
                            + flows.units(Flows.Item.GRANTED)
                            + flows.units(Flows.Item.SPLIT)
                            - flows.units(Flows.Item.FORFEITED)
                            - flows.units(Flows.Item.EXERCISED)
                            - flows.units(Flows.Item.EXPIRED))
                    .as("%s", day)
                    .isEqualTo(flows.units(Flows.Item.CLOSING))
                    .isEqualTo(holdings.totals().in(HoldingState::isOutstanding));
        }
        assertThat(log.audit().verify().problem()).isNull();
        log.register()
                .of(plan)
                .standing(null, null, null)
                .forEach(entry -> assertThat(log.decisions()
                                .replay(entry.id(), ReadScope.ALL)
                                .identical())
                        .as("the replay of %s", entry)
                        .isTrue());
    }

    @Override
    public void close() {
        log.close();
    }
}
