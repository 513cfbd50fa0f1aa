package allot.rules.pairs;

import static allot.rules.pairs.Fact.ofCase;

import allot.testing.Cohorts;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;

/** The acts of the packaged plans that have both a deadline and a kind that judges them. */
final class Acts {
    private static final List<Fact> PROGRAMME_EVENTS = Stream.of("tender-offer", "exclusion", "liquidation")
            .map(kind -> ofCase(kind, "'programmeEvent': {'kind': '" + kind + "', 'on': @0}"))
            .toList();

    private Acts() {}

    static List<Act> all() {
        return List.of(
                aplisensExercise("2011", "D", "2012", false),
                aplisensExercise("2013", "F", "2014", false),
                aplisensExercise("2011", "DD", "2012", true),
                aplisensExercise("2013", "FF", "2014", true),
                artifexRequest(),
                artifexAgreement(),
                sfinksAcceptance(),
                sfinksSubscription());
    }

    private static Act aplisensExercise(String period, String series, String year, boolean president) {
        int next = Integer.parseInt(year) + 1;
        String doneOn = president ? "presidentSubscribedOn" : "subscribedOn";
        String diedOn = president ? "presidentDiedOn" : "holderDiedOn";
        String namedOn = president ? "presidentRepresentativeNamedOn" : "representativeNamedOn";
        String death = "'" + diedOn + "': @0, '" + namedOn + "': @0, 'nextCapitalIncreaseOn': @";
        return new Act(
                Cohorts.APLISENS,
                "{'period': '%s', 'asOf': '2017-01-01', 'generalMeetingOn': '%2$s-06-10', 'deliveredOn': '%2$s-06-15'}"
                        .formatted(period, year),
                doneOn,
                List.of(
                        year + "-09-01",
                        year + "-12-10",
                        year + "-12-15",
                        next + "-02-10",
                        next + "-02-15",
                        next + "-12-10",
                        next + "-12-15"),
                List.of(
                        ofCase("death", death + 40),
                        ofCase("death long before an increase", death + 300),
                        ofCase("earlier issue", "'issuedOn': '" + year + "-06-11'")),
                "subscription",
                timetable -> {
                    ObjectNode asked = question(
                            timetable,
                            doneOn,
                            "'units': 1, 'series': '" + series + "'",
                            "generalMeetingOn",
                            "deliveredOn");
                    if (president && timetable.has("issuedOn")) {
                        asked.set("issuedOn", timetable.get("issuedOn"));
                    }
                    if (hadHappened(timetable.path(diedOn), asked)) {
                        asked.put("representativeNamed", true).set("holderDiedOn", timetable.get(diedOn));
                        asked.set("nextCapitalIncreaseOn", timetable.get("nextCapitalIncreaseOn"));
                    }
                    return asked;
                },
                Acts::isAllowed,
                List.of(president ? "president-exercise" : "exercise"),
                List.of());
    }

    private static Act artifexRequest() {
        return new Act(
                Cohorts.ARTIFEX,
                "{'period': '2021-2022', 'asOf': '2024-01-01', 'informedOn': '2023-07-11'}",
                "reducedRequestedOn",
                List.of("2023-07-14", "2023-07-18", "2023-07-22"),
                List.of(ofCase("later notice", "'informedOn': @0"), ofCase("day for signing", "'signingDueOn': @30")),
                "subscription",
                timetable -> question(
                        timetable,
                        "reducedRequestedOn",
                        "'units': 1000, 'marketPrice': 20, 'nominalValue': '0.01'",
                        "informedOn",
                        "reducedRequestedOn",
                        "signingDueOn"),
                result -> result.path("option").asText().equals("reduced"),
                List.of("reduced-request"),
                List.of());
    }

    private static Act artifexAgreement() {
        return new Act(
                Cohorts.ARTIFEX,
                """
                {'period': '2021-2022', 'asOf': '2024-01-01', 'targetResolvedOn': '2023-07-03',
                 'resolvedOn': '2023-07-10', 'informedOn': '2023-07-11', 'signingDueOn': '2023-08-31'}
                """,
                "subscribedOn",
                List.of("2023-07-18", "2023-08-15", "2023-08-31"),
                List.of(
                        ofCase("another day for signing", "'signingDueOn': @0"),
                        ofCase("request", "'reducedRequestedOn': '2023-07-12'")),
                "subscription",
                timetable -> question(
                        timetable,
                        "subscribedOn",
                        "'units': 1000, 'marketPrice': 20, 'nominalValue': '0.01'",
                        "informedOn",
                        "reducedRequestedOn",
                        "signingDueOn"),
                Acts::isAllowed,
                List.of("subscription-agreement"),
                List.of());
    }

    private static Act sfinksAcceptance() {
        return new Act(
                Cohorts.SFINKS,
                "{'period': '2018', 'asOf': '2019-06-01', 'marketReceivedOn': '2019-01-10'}",
                "marketAcceptedOn",
                List.of("2019-01-15", "2019-02-09", "2019-02-20", "2019-03-18"),
                withEvents(
                        ofCase("closed period", "'closedPeriods': [{'from': @0, 'to': @30}]"),
                        ofCase("later receipt", "'marketReceivedOn': @0")),
                "acceptance",
                timetable -> {
                    ObjectNode asked =
                            question(timetable, "marketAcceptedOn", "", "period", "closedPeriods", "programmeEvent");
                    // An event precedes an acceptance still to be filed on its day, but not one already filed.
                    if (asked.at("/programmeEvent/on").equals(asked.path("asOf"))) {
                        asked.remove("programmeEvent");
                    }
                    return asked.set("receivedOn", timetable.get("marketReceivedOn"));
                },
                Acts::isAllowed,
                List.of("market-acceptance"),
                List.of("market-transfer"));
    }

    private static Act sfinksSubscription() {
        return new Act(
                Cohorts.SFINKS,
                "{'period': '2018', 'asOf': '2025-01-01', 'acquiredOn': '2019-02-01'}",
                "subscribedOn",
                List.of(
                        "2019-06-07",
                        "2019-06-14",
                        "2022-12-01",
                        "2022-12-15",
                        "2023-03-31",
                        "2023-09-30",
                        "2023-12-31"),
                withEvents(
                        ofCase("later acquisition", "'acquiredOn': @0"),
                        ofCase("acquisition after a suspension", "'acquiredOn': @0, 'afterSuspension': true")),
                "subscription",
                timetable -> question(
                        timetable,
                        "subscribedOn",
                        "'units': 10, 'paid': 37",
                        "acquiredOn",
                        "afterSuspension",
                        "programmeEvent"),
                Acts::isAllowed,
                List.of("exercise", "exercise-after-suspension", "exercise-window"),
                List.of("listing"));
    }

    private static List<Fact> withEvents(Fact... others) {
        return Stream.concat(PROGRAMME_EVENTS.stream(), Stream.of(others)).toList();
    }

    /** Asked on the act's day, with its own members and those that the timetable has under the same names. */
    private static ObjectNode question(ObjectNode timetable, String doneOn, String own, String... shared) {
        ObjectNode asked =
                Fact.json("{" + own + "}").setAll(timetable.deepCopy().retain(shared));
        return asked.set("asOf", timetable.get(doneOn));
    }

    private static boolean hadHappened(JsonNode day, ObjectNode asked) {
        return day.isTextual() && day.asText().compareTo(asked.path("asOf").asText()) <= 0;
    }

    private static boolean isAllowed(JsonNode result) {
        return result.path("allowed").asBoolean();
    }
}
