package allot.testing;

import allot.base.Json;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;

/** Valid allocation facts for each real plan, drawn from a seed. About one person in five has left. */
public final class Cohorts {
    public static final String APLISENS = "aplisens-2011";
    public static final String ARTIFEX = "artifex-mundi-2021";
    public static final String SFINKS = "sfinks-2018";
    public static final List<String> PLANS = List.of(APLISENS, ARTIFEX, SFINKS);

    private static final List<String> GROUNDS = List.of(
            "own-notice",
            "disciplinary",
            "long-absence",
            "death",
            "company-notice",
            "employer-breach",
            "agreement",
            "expiry",
            "removed-from-function",
            "removed-for-harm");

    private final Random random;
    private final int people;
    private final ObjectNode facts = Json.object();

    private Cohorts(long seed, int people) {
        // Neighbouring seeds would give Random nearly the same first draws.
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.people = people;
    }

    public static ObjectNode allocation(String plan, long seed, int people) {
        Cohorts cohort = new Cohorts(seed, people);
        switch (plan) {
            case APLISENS -> cohort.aplisens();
            case ARTIFEX -> cohort.artifex();
            case SFINKS -> cohort.sfinks();
            default -> throw new IllegalArgumentException(plan);
        }
        return cohort.facts;
    }

    private void aplisens() {
        int last = 2011 + random.nextInt(3);
        facts.put("period", String.valueOf(last))
                .put("asOf", (last + 1) + "-06-20")
                .put("namedListOn", (last + 1) + "-04-20");
        ArrayNode results = facts.putArray("results");
        for (int year = 2011; year <= last; year++) {
            results.addObject()
                    .put("year", year)
                    .put("plannedEbitda", amount(18_000_000, 22_000_000))
                    .put("actualEbitda", amount(12_000_000, 26_000_000));
        }
        for (int i = 0; i < people; i++) {
            person(i, last).put("since", since(last)).put("points", (i == 0 ? 1 : 0) + random.nextInt(100));
        }
    }

    private void artifex() {
        int last = random.nextBoolean() ? 2022 : 2024;
        facts.put("period", (last - 1) + "-" + last).put("asOf", (last + 1) + "-07-25");
        ArrayNode results = facts.putArray("results");
        for (int year = 2021; year <= last; year++) {
            results.addObject()
                    .put("year", year)
                    .put("netProfit", year <= 2022 ? amount(9_500_000, 14_000_000) : amount(11_000_000, 19_000_000))
                    .put("ifrs2Cost", amount(0, 1_000_000));
        }
        for (int i = 0; i < people; i++) {
            ObjectNode person = person(i, last).put("points", 1 + random.nextInt(100));
            // No more may sign for a stage, so the rest are denied.
            if (i < 35) {
                person.put("agreementOn", "2021-05-20");
            }
            if (random.nextInt(8) == 0) {
                person.put("absentWorkingDays", random.nextInt(300));
            }
        }
    }

    private void sfinks() {
        int last = 2018 + random.nextInt(3);
        facts.put("period", String.valueOf(last)).put("asOf", (last + 1) + "-05-20");
        ArrayNode results = facts.putArray("results");
        results.addObject().put("year", 2017).put("averagePrice", amount(2, 3));
        for (int year = 2018; year <= last; year++) {
            results.addObject()
                    .put("year", year)
                    .put("averagePrice", amount(2, 7))
                    .put("ebitda", amount(20_000_000, 42_000_000));
        }
        for (int i = 0; i < people; i++) {
            ObjectNode person = person(i, last)
                    .put("since", since(last))
                    .put("marketPercent", percent())
                    .put("nonMarketPercent", percent());
            if (random.nextInt(8) == 0) {
                person.put("sickOrUnpaidDays", random.nextInt(300));
            }
            if (random.nextInt(12) == 0) {
                person.put("proceedingsOn", last + "-10-01");
            }
        }
    }

    /** The first person is a member of staff who stays, so that there is always someone to split a pool among. */
    private ObjectNode person(int index, int year) {
        ObjectNode person = facts.withArray("participants")
                .addObject()
                .put("id", "p" + index)
                .put("name", "Osoba Przykładowa " + index)
                .put("role", index % 9 == 1 ? "board-member" : "staff");
        if (index > 0 && random.nextInt(5) == 0) {
            LocalDate exit = LocalDate.of(year, 3, 1).plusDays(random.nextInt(540));
            person.put("exitGround", GROUNDS.get(random.nextInt(GROUNDS.size())))
                    .put("noticeOn", exit.minusDays(random.nextInt(28)).toString())
                    .put("exitOn", exit.toString());
        }
        return person;
    }

    private String since(int year) {
        return random.nextInt(15) == 0 && facts.path("participants").size() > 1 ? year + "-01-15" : "2008-01-01";
    }

    private String amount(long from, long to) {
        return BigDecimal.valueOf(random.nextLong(from * 100, to * 100), 2).toPlainString();
    }

    private String percent() {
        return BigDecimal.valueOf(1 + random.nextInt(10_000 / people), 2).toPlainString();
    }
}
