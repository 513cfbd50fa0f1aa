package allot.register.sfinks;

import allot.decisions.Recorded;
import allot.testing.Programme;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** The acts of the Sfinks programme, each with only the facts that the register cannot know. */
final class SfinksProgramme implements AutoCloseable {
    /** Anna and Borys share pools A. Of pools B, Celina has a half, Darek 30% and Ewa 10%. */
    static final String PEOPLE = String.join(
            ",",
            person("anna", "board-member", 60),
            person("borys", "board-member", 40),
            person("celina", "staff", 50),
            person("darek", "staff", 30),
            person("ewa", "staff", 10));

    static final String BASE_YEAR = "{'year':2017,'averagePrice':3}";
    static final String GOOD_2018 = BASE_YEAR + ",{'year':2018,'averagePrice':4.5,'ebitda':26000000}";
    static final String POOR_2018 = BASE_YEAR + ",{'year':2018,'averagePrice':3,'ebitda':20000000}";
    static final String GOOD_2019 = "{'year':2019,'averagePrice':5,'ebitda':36000000}";
    static final String GOOD_2020 = "{'year':2020,'averagePrice':6,'ebitda':40000000}";

    final Programme register;

    SfinksProgramme(Path data) {
        register = Programme.of(Rules.plan("sfinks-2018"), data);
    }

    static ObjectNode allocation(int year, String asOf, String results) {
        return facts("{'period':'%s','asOf':'%s','results':[%s],'participants':[%s]}", year, asOf, results, PEOPLE);
    }

    static ObjectNode facts(String template, Object... values) {
        return (ObjectNode) Programme.json(template.formatted(values));
    }

    /** Adds facts to one person of an allocation. */
    static ObjectNode with(ObjectNode allocation, String id, String members) {
        for (JsonNode person : allocation.path("participants")) {
            if (person.path("id").asText().equals(id)) {
                ((ObjectNode) person).setAll(facts("{%s}", members));
            }
        }
        return allocation;
    }

    static String notice(String day) {
        return "'exitGround':'own-notice','noticeOn':'%s','exitOn':'%1$s'".formatted(day);
    }

    static String split(String day, int before, int after) {
        return "'shareSplit':{'splitOn':'%s','sharesBefore':%s,'sharesAfter':%s}".formatted(day, before, after);
    }

    static JsonNode result(Recorded decision) {
        return decision.decided().view().result().json();
    }

    static List<String> obstacles(Recorded decision) {
        return result(decision).path("obstacles").findValuesAsText("clause");
    }

    Recorded enter(String kind, ObjectNode facts) {
        return register.enter(kind, facts, null, null);
    }

    Recorded allocate(int year, String asOf, String results) {
        return enter("allocation", allocation(year, asOf, results));
    }

    Recorded tell(Recorded allocation, String asOf, String id, String members) {
        return register.correct(allocation, facts -> with(facts.put("asOf", asOf), id, members));
    }

    Recorded tell(Recorded allocation, String asOf, String members) {
        return register.correct(allocation, facts -> facts.put("asOf", asOf).setAll(facts("{%s}", members)));
    }

    Recorded restate(Recorded allocation, Consumer<ObjectNode> change) {
        ObjectNode facts = (ObjectNode) allocation.factsAsSent();
        change.accept(facts);
        return register.enter("allocation", facts, allocation, "The accounts were restated");
    }

    /** An offer that is answered on the day it is received. */
    Recorded accept(String id, int year, String pool, String day, String... more) {
        return enter(
                "acceptance",
                facts(
                        "{'participant':'%s','period':'%s','pool':'%s','asOf':'%s','receivedOn':'%4$s'%s}",
                        id, year, pool, day, members(more)));
    }

    Recorded shareAgain(int year, String pool, String day, String... more) {
        return enter(
                "second-allocation",
                facts("{'period':'%s','pool':'%s','asOf':'%s'%s}", year, pool, day, members(more)));
    }

    Recorded exercise(String id, long units, String day, String... more) {
        BigDecimal paid = new BigDecimal("3.70").multiply(BigDecimal.valueOf(units));
        return enter(
                "subscription",
                facts(
                        "{'participant':'%s','units':%s,'paid':'%s','asOf':'%s'%s}",
                        id, units, paid, day, members(more)));
    }

    Recorded sell(String id, String day) {
        return enter("disposal", facts("{'participant':'%s','asOf':'%s'}", id, day));
    }

    String of(String id, String day) {
        return register.of(id, day);
    }

    @Override
    public void close() {
        register.close();
    }

    private static String members(String... more) {
        return more.length == 0 ? "" : "," + String.join(",", more);
    }

    private static String person(String id, String role, int percent) {
        return "{'id':'%s','role':'%s','since':'2010-01-01','marketPercent':%s,'nonMarketPercent':%3$s}"
                .formatted(id, role, percent);
    }
}
