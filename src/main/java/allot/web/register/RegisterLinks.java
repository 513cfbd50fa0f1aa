package allot.web.register;

import allot.engine.movements.HoldingState;
import allot.web.Links;
import java.time.LocalDate;
import java.time.Year;

/** Addresses of one plan's register. */
public record RegisterLinks(String plan) {

    public String home() {
        return Links.plan(plan) + "/register";
    }

    public String on(LocalDate day) {
        return home() + "?on=" + day;
    }

    public String person(String participant) {
        return Links.with(home() + "/person", "participant", participant);
    }

    /** The form for new facts about one person of a period's allocation. */
    public String change(String participant, String period) {
        return Links.with(Links.with(home() + "/change", "participant", participant), "period", period);
    }

    public String year(int year) {
        return home() + "/year?from=" + Year.of(year).atDay(1) + "&to="
                + Year.of(year).atMonth(12).atEndOfMonth();
    }

    /** The movements that make a balance. */
    public String balance(HoldingState state, LocalDate on, String participant) {
        return Links.with(home() + "/lines?state=" + state.key() + "&to=" + on, "participant", participant);
    }

    public String due(LocalDate from) {
        return home() + "/due?from=" + from;
    }

    public String round(String kind) {
        return home() + "/round/" + kind;
    }

    /** A file of the API, with the query that follows its name. */
    public String file(String nameAndQuery, String participant) {
        return Links.with("/api/v1" + home() + nameAndQuery, "participant", participant);
    }
}
