package allot.rules.pairs;

import static allot.rules.pairs.Fact.ofCase;
import static allot.rules.pairs.Fact.ofPerson;
import static allot.rules.pairs.Fact.ofYear;

import allot.testing.Cohorts;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The second stage, which the company may withdraw from, split by points or by resolved numbers. */
record ArtifexStory() implements Story {
    private static final String OPENING = """
            {'period': '2023-2024', 'asOf': '2025-12-31', 'targetResolvedOn': '2025-07-01', 'resolvedOn': '2025-07-10',
             'results': [{'year': 2021, 'netProfit': 12000000}, {'year': 2022, 'netProfit': 12000000},
               {'year': 2023, 'netProfit': 15000000}, {'year': 2024, 'netProfit': 15000000}],
             'participants': [
               {'id': 'a', 'role': '%1$s', 'agreementOn': '2023-05-20', '%2$s': 10000},
               {'id': 'b', 'role': '%1$s', 'agreementOn': '2023-05-20', '%2$s': 30000}]}
            """;

    @Override
    public String plan() {
        return Cohorts.ARTIFEX;
    }

    @Override
    public List<String> openings() {
        return List.of(OPENING.formatted("staff", "points"), OPENING.formatted("board-member", "shares"));
    }

    @Override
    public List<String> milestones() {
        return List.of("2023-06-01", "2024-12-31", "2025-07-10", "2025-09-30");
    }

    @Override
    public List<Fact> facts() {
        return Stream.concat(
                        Story.exits(),
                        Stream.of(
                                ofPerson("late agreement", "'agreementOn': @0"),
                                ofPerson("hiring", "'hiredOn': @0, 'agreementOn': @1"),
                                ofPerson("addition to the list", "'addedOn': @0"),
                                ofPerson("subscription", "'subscribedOn': @0"),
                                ofPerson("finding", "'findings': ['loss-of-trust'], 'findingsOn': @0"),
                                ofPerson("waiver", "'waivedOn': @0"),
                                ofPerson("spoken waiver", "'waivedOn': @0, 'waiverInWriting': false"),
                                ofPerson("absence", "'absentWorkingDays': 200, 'parentalLeaveDays': 100"),
                                ofCase("withdrawal", "'withdrawnOn': @0"),
                                ofCase("end of the authorisation", "'authorisationExpiresOn': @0"),
                                ofCase("General Meeting", "'generalMeetingOn': @0")
                                        .from("2025-01-01"),
                                ofCase("unapproved statements", "'statementsApproved': false"),
                                ofCase("resolved total", "'resolvedTotal': 185227"),
                                ofCase(
                                        "other counts",
                                        "'workingDays': 500, 'otherStageParticipants': 3, 'signingDueOn': '2025-12-31'"),
                                ofYear("cost of the programme", "'ifrs2Cost': 500000")))
                .toList();
    }

    @Override
    public List<String> otherForms() {
        return List.of();
    }

    @Override
    public String gainedOn(String pool) {
        return "/participants/0/subscribedOn";
    }

    @Override
    public Map<String, String> reallocations() {
        return Map.of();
    }

    @Override
    public List<Exemption> exemptions() {
        return List.of(new Exemption(
                Property.FINAL_STAYS_FINAL,
                "4.5.4",
                "absence is measured over the whole stage, so a waiver within the stage comes first",
                pair -> pair.first().name().equals("absence")
                        && pair.secondIs("waiver")
                        && pair.secondOn().isBefore(LocalDate.parse("2025-01-01"))));
    }
}
