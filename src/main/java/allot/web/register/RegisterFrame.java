package allot.web.register;

import allot.engine.movements.HoldingState;
import allot.plan.Plan;
import allot.register.Roll;
import allot.web.AboutPlan;
import java.util.List;

/** What every page of a plan's register is given. */
public record RegisterFrame<T>(Plan plan, RegisterLinks links, Roll roll, T body) implements AboutPlan {
    public List<HoldingState> states() {
        return HoldingState.OF_A_PERSON;
    }
}
