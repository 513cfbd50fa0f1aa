package allot.rules.pairs;

import static allot.rules.pairs.Fact.ofCase;
import static allot.rules.pairs.Fact.ofPerson;
import static allot.rules.pairs.Fact.ofYear;
import static allot.rules.pairs.Property.FINAL_STAYS_FINAL;
import static allot.rules.pairs.Property.NO_LATER_REFUSAL;

import allot.testing.Cohorts;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The last period, with something left for a final release, and a share lost early that can be reallocated. */
record SfinksStory() implements Story {
    private static final String OPENING = """
            {'period': '2020', 'asOf': '2021-12-31',
             'results': [{'year': 2017, 'averagePrice': 3}, {'year': 2018, 'averagePrice': 5, 'ebitda': 15000000},
               {'year': 2019, 'averagePrice': 5, 'ebitda': 20000000}, {'year': 2020, 'averagePrice': 6, 'ebitda': 36000000}],
             'participants': [
               {'id': 'a', 'role': '%1$s', 'since': '2010-01-01', 'marketPercent': 10, 'nonMarketPercent': 10%2$s},
               {'id': 'b', 'role': '%1$s', 'since': '2010-01-01', 'marketPercent': 20, 'nonMarketPercent': 20},
               {'id': 'c', 'role': '%1$s', 'since': '2010-01-01', 'marketPercent': 5, 'nonMarketPercent': 5,
                'exitGround': 'removed-for-harm', 'exitOn': '2020-01-02'}]}
            """;

    @Override
    public String plan() {
        return Cohorts.SFINKS;
    }

    @Override
    public List<String> openings() {
        return Stream.of("", ", 'proceedingsOn': '2021-01-04'")
                .flatMap(charge -> Stream.of("staff", "board-member").map(role -> OPENING.formatted(role, charge)))
                .toList();
    }

    /** The opening with a charge is there so that another fact can come between the charge and the ruling. */
    @Override
    public boolean isWorthTrying(ObjectNode opening, Fact first, Fact second) {
        return !opening.at("/participants/0").has("proceedingsOn")
                || Stream.of(first, second)
                        .anyMatch(fact -> Set.of("conviction", "acquittal").contains(fact.name()));
    }

    @Override
    public List<String> milestones() {
        return List.of("2020-01-02", "2020-12-31", "2021-01-15", "2021-09-01");
    }

    @Override
    public List<Fact> facts() {
        String ruling = "'proceedingsOutcome': '%s', 'proceedingsEndedOn': @2";
        String event = "'programmeEvent': {'kind': '%s', 'on': @0}";
        return Stream.concat(
                        Story.exits(),
                        Stream.of(
                                ofPerson("joining", "'since': @0"),
                                ofPerson("mandate", "'mandateSince': @0").until("2020-12-31"),
                                ofPerson("naming", "'namedOn': @0").until("2020-12-31"),
                                ofPerson("change of category", "'roleChangedOn': @0"),
                                ofPerson("market acceptance", "'marketAcceptedOn': @0")
                                        .from("2021-01-01"),
                                ofPerson("non-market acceptance", "'nonMarketAcceptedOn': @0")
                                        .from("2021-01-01"),
                                ofPerson("charge", "'proceedingsOn': @0"),
                                ofPerson(
                                        "charge and conviction", "'proceedingsOn': @0, " + ruling.formatted("adverse")),
                                ofPerson("charge and acquittal", "'proceedingsOn': @0, " + ruling.formatted("cleared")),
                                ofPerson("conviction", ruling.formatted("adverse")),
                                ofPerson("acquittal", ruling.formatted("cleared")),
                                ofPerson("absence", "'sickOrUnpaidDays': 200"),
                                ofPerson("naming body", "'namedBy': 'management-board'"),
                                ofPerson("no agreement", "'agreementSigned': false"),
                                ofPerson("reallocation", "'marketReallocated': 1000, 'nonMarketReallocated': 1000"),
                                ofCase("final release", "'finalRelease': {'non-market-a': 9000, 'non-market-b': 9000}"),
                                ofCase("tender offer", event.formatted("tender-offer")),
                                ofCase("liquidation", event.formatted("liquidation")),
                                ofCase("split", "'shareSplit': {'splitOn': @0, 'sharesBefore': 1, 'sharesAfter': 2}"),
                                ofYear("dividend", "'dividend': 1, 'priceBasis': 'close'")))
                .toList();
    }

    @Override
    public List<String> otherForms() {
        return List.of(
                "programmePercent",
                "programmeWarrants",
                "netProfit",
                "depreciation",
                "impairmentChange",
                "debtCosts",
                "programmeCost",
                "incomeTax");
    }

    @Override
    public String gainedOn(String pool) {
        return pool.startsWith("market") ? "/participants/0/marketAcceptedOn" : "/participants/0/nonMarketAcceptedOn";
    }

    /** An acceptance before 15 January gains nothing (7.2). */
    @Override
    public boolean gainedBefore(ObjectNode facts, String pool, LocalDate day) {
        return Story.super.gainedBefore(facts, pool, day)
                && !Story.super.gainedBefore(facts, pool, LocalDate.parse("2021-01-15"));
    }

    @Override
    public Map<String, String> reallocations() {
        return Map.of(
                "market-a", "marketReallocated",
                "market-b", "marketReallocated",
                "non-market-a", "nonMarketReallocated",
                "non-market-b", "nonMarketReallocated");
    }

    @Override
    public List<Exemption> exemptions() {
        return List.of(
                new Exemption(
                        FINAL_STAYS_FINAL,
                        "7.7",
                        "what is accepted after a loss is taken back and cancelled",
                        SfinksStory::isAcceptedAfterLoss),
                new Exemption(
                        NO_LATER_REFUSAL,
                        "7.7",
                        "what is taken back and cancelled cannot also go to another",
                        pair -> isAcceptedAfterLoss(pair) && pair.both().isDecided()),
                new Exemption(
                        FINAL_STAYS_FINAL,
                        "4.4.3.i",
                        "notice costs nothing to someone who stays eligible on another title",
                        SfinksStory::joinsBoardUnderNotice),
                new Exemption(
                        NO_LATER_REFUSAL,
                        "4.4.3.i",
                        "so nothing of theirs was lost that could be reallocated",
                        pair -> joinsBoardUnderNotice(pair) && pair.both().isDecided()),
                new Exemption(
                        FINAL_STAYS_FINAL,
                        "11.8",
                        "a split changes every number in its ratio",
                        pair -> pair.secondIs("split")),
                new Exemption(
                        NO_LATER_REFUSAL,
                        "6.7",
                        "a final release follows the last period, so none precedes an end within it",
                        pair -> pair.first().name().equals("final release")
                                && pair.secondIs("tender offer", "liquidation")
                                && pair.secondOn().isBefore(LocalDate.parse("2021-01-01"))),
                new Exemption(
                        NO_LATER_REFUSAL,
                        "2.11",
                        "someone named as staff had no mandate then",
                        pair -> pair.secondIs("mandate")
                                && pair.both()
                                        .facts()
                                        .at("/participants/0/role")
                                        .asText()
                                        .equals("staff")));
    }

    private static boolean joinsBoardUnderNotice(Pair pair) {
        return pair.first().name().equals("long own notice") && pair.secondIs("change of category");
    }

    private static boolean isAcceptedAfterLoss(Pair pair) {
        return pair.secondIs("market acceptance", "non-market acceptance")
                && pair.pools().stream()
                        .anyMatch(pool -> !pair.firstAlone().fate(PERSON, pool).startsWith("granted"))
                && pair.pools().stream()
                        .allMatch(pool -> pair.firstAlone().units(PERSON, pool)
                                == pair.both().units(PERSON, pool));
    }
}
