package allot.web.plans;

import allot.base.Json;
import allot.engine.decision.Award;
import allot.engine.decision.Result;
import allot.plan.Plan;
import allot.plan.Scenario;
import allot.plan.Wording;
import allot.web.Links;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The scenarios of one kind of decision. */
record ScenarioGroup(String title, List<Line> lines) {

    /**
     * One scenario.
     *
     * @param address where its facts are decided, or shown with what is wrong in them
     * @param expected the plain values of the answer that it expects
     * @param otherReading whether it holds only under a reading that it names
     */
    record Line(String address, Scenario scenario, String expected, boolean otherReading) {}

    static List<ScenarioGroup> all(Wording wording) {
        Plan plan = wording.plan();
        Map<String, List<Line>> lines = new LinkedHashMap<>();
        plan.kinds().keySet().forEach(kind -> lines.put(kind, new ArrayList<>()));
        for (Scenario.Suite suite : plan.scenarios().values()) {
            List<Line> ofKind = lines.computeIfAbsent(suite.kind(), kind -> new ArrayList<>());
            for (Scenario scenario : suite.scenarios()) {
                ofKind.add(new Line(
                        Links.trial(plan.id(), suite.kind()) + "?scenario=" + (ofKind.size() + 1),
                        scenario,
                        expected(wording, scenario),
                        scenario.readings() != null));
            }
        }
        return lines.entrySet().stream()
                .filter(kind -> !kind.getValue().isEmpty())
                .map(kind -> new ScenarioGroup(
                        plan.vocabulary().choice(kind.getKey()).in(wording.language()), kind.getValue()))
                .toList();
    }

    private static String expected(Wording wording, Scenario scenario) {
        Result result = new Result(Objects.requireNonNullElse(scenario.result(), Json.object()));
        Stream<String> values = result.json()
                .propertyStream()
                .filter(member ->
                        member.getValue().isValueNode() && !member.getValue().isNull())
                .map(member ->
                        wording.plan().vocabulary().label(member.getKey()).in(wording.language()) + ": "
                                + wording.value(member.getKey(), member.getValue()));
        Stream<String> awards = result.awards().stream()
                .filter(award -> award.json().has(Award.UNITS))
                .limit(3)
                .map(award -> award.participant() + ": "
                        + wording.counted(Award.UNITS, award.json().path(Award.UNITS)));
        return Stream.concat(values, awards).collect(Collectors.joining(" · "));
    }
}
