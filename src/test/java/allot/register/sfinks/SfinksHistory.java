package allot.register.sfinks;

import static allot.register.sfinks.SfinksProgramme.BASE_YEAR;
import static allot.register.sfinks.SfinksProgramme.allocation;
import static allot.register.sfinks.SfinksProgramme.facts;
import static allot.register.sfinks.SfinksProgramme.result;
import static allot.register.sfinks.SfinksProgramme.split;
import static allot.register.sfinks.SfinksProgramme.with;
import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Refusal;
import allot.decisions.Recorded;
import allot.engine.movements.HoldingState;
import allot.engine.movements.LotId;
import allot.register.ledger.Balances;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/** One seeded run of the programme, day after day. An event is told at once, or late while nothing rests on it. */
final class SfinksHistory {
    private static final List<String> PEOPLE = List.of("anna", "borys", "celina", "darek", "ewa");
    private static final List<String> GROUNDS =
            List.of("own-notice", "own-notice", "disciplinary", "death", "agreement");
    private static final List<String> WINDOWS = List.of(
            "2019-06-10",
            "2019-12-09",
            "2020-06-10",
            "2020-12-09",
            "2021-06-10",
            "2021-12-09",
            "2022-06-10",
            "2022-12-09",
            "2023-03-31");
    private static final int[][] RATIOS = {{1, 2}, {2, 3}, {10, 1}, {7, 2}};

    private final SfinksProgramme sfinks;
    private final Random random;
    private final Map<Integer, Recorded> allocations = new TreeMap<>();
    private final Map<String, ObjectNode> events = new HashMap<>();
    private final Set<String> done = new HashSet<>();
    private final List<String> diary = new ArrayList<>();
    private LocalDate today = LocalDate.of(2019, 1, 7);

    /** The last day of an act that a late event may not precede. */
    private LocalDate settledOn = today;

    SfinksHistory(SfinksProgramme sfinks, long seed) {
        this.sfinks = sfinks;
        this.random = new Random(seed * 7919);
    }

    void run() {
        try {
            while (today.getYear() < 2024) {
                step();
            }
            assertThat(sfinks.register.on("2027-07-01").totals().in(HoldingState::isOutstanding))
                    .isZero();
            sfinks.register.assertAccountedFor();
        } catch (Refusal | AssertionError failure) {
            throw new AssertionError(failure.getMessage() + "\nafter\n" + String.join("\n", diary), failure);
        }
    }

    private void step() {
        int year = today.getYear() - 1;
        if (year <= 2020 && !allocations.containsKey(year)) {
            allocate(year);
        }
        int choice = random.nextInt(20);
        if (choice < 3 && random.nextBoolean() && today.minusDays(40).isAfter(settledOn)) {
            happen(today.minusDays(40));
        } else {
            LocalDate yesterday = today.minusDays(1);
            Map<LotId, String> before = described(yesterday);
            act(choice);
            assertThat(described(yesterday)).as("the register of %s", yesterday).isEqualTo(before);
        }
        LocalDate next = today.plusDays(1 + random.nextInt(today.getYear() < 2022 ? 30 : 70));
        today = WINDOWS.stream()
                .map(LocalDate::parse)
                .filter(day -> day.isAfter(today) && day.isBefore(next))
                .findFirst()
                .orElse(next);
    }

    private void act(int choice) {
        if (WINDOWS.contains(today.toString())) {
            PEOPLE.forEach(this::exercise);
        } else if (choice < 4) {
            happen(today);
        } else if (choice < 7) {
            shareAgain();
        } else if (choice < 9) {
            reallocate();
        } else if (choice == 9 && random.nextInt(3) == 0 && done.add("split")) {
            int[] ratio = RATIOS[random.nextInt(RATIOS.length)];
            correct(year(), null, split(today.toString(), ratio[0], ratio[1]));
            settledOn = today;
        } else if (choice == 10 && random.nextInt(12) == 0 && done.add("end")) {
            correct(
                    year(),
                    null,
                    "'programmeEvent':{'kind':'%s','on':'%s'}"
                            .formatted(pick(List.of("tender-offer", "liquidation")), today));
            settledOn = today;
        } else {
            accept();
            accept();
        }
    }

    private void allocate(int year) {
        String row = "{'year':%s,'averagePrice':%s,'ebitda':%s}"
                .formatted(year, pick(year == 2018 ? List.of(6, 9) : List.of(3, 6, 9)), pick(List.of(1, 60_000_000)));
        ObjectNode facts = allocation(year, today.toString(), year == 2018 ? BASE_YEAR + "," + row : row);
        events.forEach((id, known) -> with(facts, id, members(known)));
        diary.add(today + " allocation " + row);
        allocations.put(year, sfinks.enter("allocation", facts));
        assertOpenOffersAgree(year);
    }

    private void happen(LocalDate day) {
        String id = pick(PEOPLE);
        ObjectNode known = events.computeIfAbsent(id, key -> facts("{}"));
        int kind = random.nextInt(6);
        if (known.has("proceedingsOn") && !known.has("proceedingsOutcome")) {
            known.put("proceedingsOutcome", pick(List.of("cleared", "cleared", "adverse")))
                    .put("proceedingsEndedOn", today.toString());
        } else if (kind < 3 && !known.has("proceedingsOn")) {
            known.put("proceedingsOn", day.toString());
        } else if (kind == 3 && !known.has("roleChangedOn") && !known.has("exitOn")) {
            known.put("roleChangedOn", today.toString());
            settledOn = today;
        } else if (!known.has("exitOn") && day.getYear() == today.getYear()) {
            known.put("exitGround", pick(GROUNDS))
                    .put("noticeOn", day.toString())
                    .put("exitOn", day.toString());
        } else {
            return;
        }
        List.copyOf(allocations.keySet()).forEach(year -> correct(year, id, members(known)));
    }

    private void correct(int year, String id, String members) {
        diary.add("%s correction of %s: %s %s".formatted(today, year, id, members));
        Recorded old = allocations.get(year);
        allocations.put(
                year,
                id == null
                        ? sfinks.tell(old, today.toString(), members)
                        : sfinks.tell(old, today.toString(), id, members));
        assertOpenOffersAgree(year);
    }

    private void accept() {
        String id = pick(PEOPLE);
        int year = year();
        String pool = poolOf(id);
        long offered = lot(id, year, pool).in(HoldingState.AWARDED);
        long units = pick(List.of(offered, offered, offered, offered / 2, 0L, offered + 1));
        diary.add("%s acceptance %s %s %s %s".formatted(today, id, year, pool, units));
        Recorded answer = sfinks.accept(id, year, pool, today.toString(), "'units':" + units);
        boolean open = offered > 0 && units <= offered && !today.isBefore(LocalDate.of(year + 1, 1, 15));
        assertThat(result(answer).path("allowed").asBoolean()).isEqualTo(open);
        if (open) {
            done.add(new LotId(id, "" + year, pool).toString());
        }
    }

    private void shareAgain() {
        int year = year();
        String pool = poolOf(pick(PEOPLE));
        if (today.getMonthValue() > 2 && today.getYear() < 2022 && !done.contains("end") && done.add(year + pool)) {
            diary.add("%s second allocation %s %s".formatted(today, year, pool));
            sfinks.shareAgain(year, pool, today.toString());
            PEOPLE.forEach(id -> done.add(new LotId(id, "" + year, pool).toString()));
            settledOn = today;
        }
    }

    private void reallocate() {
        String id = pick(PEOPLE);
        int year = year();
        String pool = poolOf(id);
        boolean anyLost = result(allocations.get(year))
                .path("pools")
                .valueStream()
                .anyMatch(each -> each.path("id").asText().equals(pool)
                        && each.at("/unallocatedBy/lost").asLong() > 600);
        if (anyLost && !events.containsKey(id) && done.add("reallocation" + year)) {
            correct(year, id, "'%sReallocated':42".formatted(pool.startsWith("market") ? "market" : "nonMarket"));
            settledOn = today;
        }
    }

    private void exercise(String id) {
        long held = balances(today).entrySet().stream()
                .filter(lot -> lot.getKey().participant().equals(id))
                .mapToLong(lot -> lot.getValue().in(HoldingState.HELD))
                .sum();
        long units = Math.max(1, pick(List.of(held, held / 3, held / 3, held + 1)));
        diary.add("%s subscription %s %s".formatted(today, id, units));
        Recorded answer = sfinks.exercise(id, units, today.toString(), "'representativeNamed':true");
        assertThat(result(answer).path("allowed").asBoolean()).isEqualTo(units <= held);
        settledOn = today;
    }

    /** Where nobody has answered an offer, the register has just what the allocation says. */
    private void assertOpenOffersAgree(int year) {
        for (JsonNode award : result(allocations.get(year)).path("awards")) {
            LotId id = new LotId(
                    award.path("participant").asText(),
                    "" + year,
                    award.path("pool").asText());
            if (!done.contains(id.toString()) && today.isBefore(LocalDate.of(2022, 12, 16))) {
                HoldingState state = award.path("outcome").asText().equals("suspended")
                        ? HoldingState.SUSPENDED
                        : HoldingState.AWARDED;
                Balances lot = lot(id.participant(), year, id.pool());
                assertThat(lot.in(state))
                        .as("%s", id)
                        .isEqualTo(lot.in(HoldingState::isOutstanding))
                        .isEqualTo(award.path("units").asLong());
            }
        }
    }

    private Balances lot(String id, int year, String pool) {
        return balances(today).getOrDefault(new LotId(id, "" + year, pool), new Balances());
    }

    private Map<LotId, Balances> balances(LocalDate day) {
        Map<LotId, Balances> lots = new HashMap<>();
        sfinks.register
                .on(day.toString())
                .holders()
                .forEach(holder -> holder.lots().forEach(lot -> lots.put(lot.lot(), lot.units())));
        return lots;
    }

    private Map<LotId, String> described(LocalDate day) {
        Map<LotId, String> lots = new HashMap<>();
        balances(day)
                .forEach((id, units) -> lots.put(
                        id,
                        HoldingState.OF_A_PERSON.stream()
                                .map(units::in)
                                .toList()
                                .toString()));
        return lots;
    }

    private int year() {
        return pick(List.copyOf(allocations.keySet()));
    }

    private String poolOf(String id) {
        return pick(List.of("market", "non-market")) + (PEOPLE.indexOf(id) < 2 ? "-a" : "-b");
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String members(ObjectNode object) {
        return object.toString().substring(1, object.toString().length() - 1);
    }
}
