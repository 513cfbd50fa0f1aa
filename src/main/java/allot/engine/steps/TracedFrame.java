package allot.engine.steps;

import allot.plan.formula.Word;
import allot.plan.formula.steps.Frame;
import allot.plan.formula.values.WorkingDays;
import allot.plan.own.OwnPlan;
import allot.plan.own.Term;
import allot.plan.own.chain.StepChain;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The values that one trace step recorded, so that the other rows of its table can be tested against them. */
public final class TracedFrame extends Frame {
    private final StepChain chain;
    private final JsonNode inputs;
    private final WorkingDays calendar;
    private final Function<String, Word> words;

    public TracedFrame(OwnPlan plan, StepChain chain, JsonNode inputs) {
        super(chain.lists().size());
        this.chain = chain;
        this.inputs = inputs;
        this.calendar = new PlanCalendar(plan, new StepLimits());
        this.words = plan.file().cameFromDmn() ? Word::exactly : Word::of;
    }

    @Override
    public @Nullable Object value(int slot) {
        Term term = chain.slots().get(slot).term();
        return ValueJson.read(term.format(), inputs.path(term.key()), words);
    }

    /** No condition goes over a list. */
    @Override
    public int size(int list) {
        return -1;
    }

    @Override
    public WorkingDays calendar() {
        return calendar;
    }

    @Override
    public void spend(long work) {}
}
