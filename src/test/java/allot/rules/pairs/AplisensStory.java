package allot.rules.pairs;

import static allot.rules.pairs.Fact.ofCase;
import static allot.rules.pairs.Fact.ofPerson;
import static allot.rules.pairs.Fact.ofYear;

import allot.testing.Cohorts;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The second year, good enough for a catch-up, with a capped board member whose excess can be reallocated. */
record AplisensStory() implements Story {
    private static final String OPENING = """
            {'period': '2012', 'asOf': '2013-12-31'%2$s,
             'results': [{'year': 2011, 'plannedEbitda': 20000000, 'actualEbitda': 16000000},
               {'year': 2012, 'plannedEbitda': 20000000, 'actualEbitda': 24000000}],
             'participants': [
               {'id': 'a', 'role': '%1$s', 'since': '2005-01-01', 'points': 8},
               {'id': 'b', 'role': 'staff', 'since': '2005-01-01', 'points': 62},
               {'id': 'c', 'role': 'board-member', 'since': '2005-01-01', 'points': 30}]}
            """;

    @Override
    public String plan() {
        return Cohorts.APLISENS;
    }

    @Override
    public List<String> openings() {
        return List.of(
                OPENING.formatted("board-member", ", 'namedListOn': '2013-04-20'"),
                OPENING.formatted("staff", ", 'namedListOn': '2013-04-20', 'deliveredOn': '2013-06-15'"));
    }

    @Override
    public List<String> milestones() {
        return List.of("2012-02-01", "2012-12-31", "2013-04-20", "2013-06-15", "2013-09-01");
    }

    @Override
    public List<Fact> facts() {
        return Stream.concat(
                        Story.exits(),
                        Stream.of(
                                ofPerson("joining", "'since': @0").until("2012-12-31"),
                                ofPerson("addition to the list", "'addedOn': @0"),
                                ofPerson("reallocation", "'reallocated': 1000, 'reallocatedOn': '2013-04-20'"),
                                ofPerson(
                                        "holder's death",
                                        "'holderDiedOn': @0, 'representativeNamed': true, 'nextCapitalIncreaseOn': @92"),
                                ofCase(
                                        "starts of the windows",
                                        "'generalMeetingOn': '2013-04-20', 'issuedOn': '2013-04-20'"),
                                ofCase("delivery", "'deliveredOn': @0"),
                                ofCase("end of the authorisation", "'authorisationExpiresOn': @0"),
                                ofCase("no audit", "'audited': false"),
                                ofYear("approval of the plan", "'planApprovedOn': @0")
                                        .until("2012-12-31"),
                                ofYear("catch-up", "'catchUp': 20000"),
                                ofYear("adjustments", "'plannedAdjustments': 100000, 'actualAdjustments': 200000"),
                                ofYear("other companies", "'acquiredEbitda': 100000, 'otherCompaniesEbitda': 100000"),
                                ofYear("corrected plan", "'correctedPlanEbitda': 21000000"),
                                ofYear("stated figures", "'statedAchievement': 120, 'netProfit': 1, 'issued': 1")))
                .toList();
    }

    @Override
    public List<String> otherForms() {
        return List.of("operatingResult", "depreciation", "resolvedTargetEbitda");
    }

    @Override
    public String gainedOn(String pool) {
        return "/deliveredOn";
    }

    @Override
    public Map<String, String> reallocations() {
        return Map.of("E", "reallocated");
    }

    @Override
    public List<Exemption> exemptions() {
        return List.of(
                new Exemption(
                        Property.NO_LATER_REFUSAL,
                        "13",
                        "a reallocation is made in the named list, so a loss before the list is not the later fact",
                        pair -> pair.first().name().equals("reallocation")
                                && pair.second().isExit()
                                && pair.secondOn().isBefore(LocalDate.parse("2013-04-20"))),
                new Exemption(
                        Property.NO_LATER_REFUSAL,
                        "8",
                        "a death that is the exit has no second day",
                        pair -> pair.first().name().equals("death") && pair.secondIs("holder's death")));
    }
}
