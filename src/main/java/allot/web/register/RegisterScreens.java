package allot.web.register;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.base.notation.Dates;
import allot.engine.Plans;
import allot.engine.Rulebook;
import allot.http.Parameters;
import allot.plan.Plan;
import allot.register.Register;
import allot.register.Roll;
import allot.register.reports.RegisterQuery;
import allot.web.PageTemplate;
import allot.web.Pages;
import allot.web.messages.Messages;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;

/** What the register's pages have in common: who may read them, their frame, and the days in their addresses. */
@Singleton
public class RegisterScreens {
    /** A page with more would be slow to draw and of no use to read. */
    static final int MOST_ROWS = 1000;

    private final Plans plans;
    private final Pages pages;
    private final Register register;

    RegisterScreens(Plans plans, Pages pages, Register register) {
        this.plans = plans;
        this.pages = pages;
        this.register = register;
    }

    public Rulebook open(String plan) {
        pages.caller().scope().requireRegisterOf(plan);
        return plans.current(plan);
    }

    /** Of everybody, unless the address names a participant. */
    RegisterQuery query(String plan) {
        return new RegisterQuery(plan, StringUtils.defaultIfEmpty(pages.parameter("participant"), null), null);
    }

    Optional<LocalDate> day(String parameter) {
        String typed = pages.parameter(parameter);
        try {
            return typed.isEmpty() ? Optional.empty() : Optional.of(Dates.read(typed));
        } catch (Refusal unreadable) {
            throw new Refusal(
                    Refusal.Reason.MALFORMED,
                    "invalid-parameter",
                    Bilingual.in(language -> Messages.register(language).badDay(Spelling.shortened(typed))));
        }
    }

    LocalDate dayOrToday(String parameter) {
        return day(parameter).orElseGet(Parameters::today);
    }

    public <T> Response show(PageTemplate<RegisterFrame<T>> template, Plan plan, Function<Roll, T> body) {
        return show(200, template, plan, body);
    }

    public <T> Response show(int status, PageTemplate<RegisterFrame<T>> template, Plan plan, Function<Roll, T> body) {
        Roll roll = register.roll(plan.id());
        return pages.show(
                status, template, new RegisterFrame<>(plan, new RegisterLinks(plan.id()), roll, body.apply(roll)));
    }
}
