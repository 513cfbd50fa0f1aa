package allot.authoring.start;

import static allot.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import allot.decisions.Recorded;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each pattern carries a programme from its grant until nothing is outstanding, however its questions were answered. */
class PatternRegisterTest {
    @TempDir
    Path data;

    static Stream<Arguments> options() {
        return ways("options");
    }

    static Stream<Arguments> performanceShares() {
        return ways("performance-shares");
    }

    static Stream<Arguments> warrants() {
        return ways("warrants");
    }

    static Stream<Arguments> phantomShares() {
        return ways("phantom-shares");
    }

    @ParameterizedTest
    @MethodSource
    void options(Map<String, String> answers, Language language) {
        String facts = """
                {'period':'2026','asOf':'%s'%s,'participants':[
                 {'id':'anna','granted':4800,'grantDay':'2026-03-15','exercisePrice':'1.25'},
                 {'id':'jan','granted':4800,'grantDay':'2026-03-15','exercisePrice':'1.25'%s},
                 {'id':'ola','granted':4800,'grantDay':'2026-03-15','exercisePrice':'1.25'%s}]}""";
        try (PatternRun run = new PatternRun("options", answers, language, data)) {
            Recorded grant = run.enter("allocation", facts.formatted("2026-03-15", "", "", ""));
            assertThat(run.acts("exercise", "jan", "2027-03-14", 1, "")).isFalse();
            assertThat(run.acts("exercise", "jan", "2027-04-01", 1000, "")).isTrue();
            boolean accelerates = run.says("control", "all-vests");
            run.correct(
                    grant,
                    facts.formatted(
                            "2028-01-02",
                            accelerates ? ",'controlChangedOn':'2028-01-01'" : "",
                            exit("2027-10-20", "resignation"),
                            exit("2027-03-14", "redundancy")));

            int vested = run.says("time", "months") ? 1900 : run.says("time", "quarters") ? 1800 : 1200;
            assertThat(run.of("jan", "2027-10-19"))
                    .isEqualTo("awarded %d, held %d, exercised 1000", 4800 - vested, vested - 1000);
            assertThat(run.of("jan", "2027-10-20"))
                    .isEqualTo("held %d, exercised 1000, forfeited %d", vested - 1000, 4800 - vested);
            assertThat(run.acts("exercise", "jan", "2028-01-18", 100, "")).isTrue();
            assertThat(run.acts("exercise", "jan", "2028-01-19", 1, "")).isFalse();
            assertThat(run.of("jan", "2028-01-19"))
                    .isEqualTo("exercised 1100, forfeited %d, expired %d", 4800 - vested, vested - 1100);
            assertThat(run.of("ola", "2027-03-15"))
                    .isEqualTo(run.says("stay", "day-before") ? "held 1200, forfeited 3600" : "forfeited 4800");
            assertThat(run.of("anna", "2028-01-01"))
                    .endsWith(accelerates ? "held 4800" : run.says("time", "years") ? "held 1200" : "held 2100");
            assertThat(run.outstanding("2036-03-15")).isEqualTo(4800);
            assertThat(run.outstanding("2036-03-16")).isZero();
        }
    }

    /** Ola retires after 21 full months, or 653 of 1,096 days. Half vests, on the Monday after the finding. */
    @ParameterizedTest
    @MethodSource
    void performanceShares(Map<String, String> answers, Language language) {
        String facts = """
                {'period':'2026','asOf':'%s','grantDay':'2026-04-01'%s,'participants':[
                 {'id':'anna','role':'director','granted':1000},
                 {'id':'ola','role':'staff','granted':360%s},
                 {'id':'piotr','role':'staff','granted':640%s}]}""";
        String results = """
                ,'foundOn':'2029-04-14','ourTsr':25,'baseEps':2,'finalEps':2.2,'peers':[{'peer':'A','peerTsr':5}]""";
        String retires = exit("2027-10-15", "retirement");
        try (PatternRun run = new PatternRun("performance-shares", answers, language, data)) {
            Recorded grant = run.enter("allocation", facts.formatted("2026-04-01", "", "", ""));
            assertThat(run.outstanding("2040-01-01")).isEqualTo(2000);

            Recorded afterExit = run.correct(grant, facts.formatted("2027-10-31", "", retires, ""));
            boolean months = run.says("time", "months");
            int kept = months ? 210 : 214;
            assertThat(run.of("ola", "2027-10-14")).isEqualTo("awarded 360");
            assertThat(run.of("ola", "2027-10-15")).isEqualTo("awarded %d, forfeited %d", kept, 360 - kept);

            run.correct(afterExit, facts.formatted("2029-04-14", results, retires, exit("2029-01-31", "resignation")));
            boolean piotrStayed = run.says("stay", "period-end");
            int passed = piotrStayed ? (months ? 91 : 89) : 360 - kept + 640;
            int tested = 1000 + (run.says("part", "passes") ? passed : 0);
            assertThat(run.of("piotr", "2029-01-31")).isEqualTo(piotrStayed ? "awarded 640" : "forfeited 640");
            assertThat(run.of("anna", "2029-04-15")).isEqualTo("awarded 1000");
            assertThat(run.of("anna", "2029-04-16"))
                    .isEqualTo("exercised %d, forfeited %d", tested / 2, tested - tested / 2);
            assertThat(run.of("ola", "2029-04-16")).isEqualTo("exercised %d, forfeited %d", kept / 2, 360 - kept / 2);
            assertThat(run.outstanding("2029-04-16")).isZero();
        }
    }

    /** 90% of the plan gives the board 25,000 and the staff 50,000. The thirtieth day is a Saturday before a holiday. */
    @ParameterizedTest
    @MethodSource
    void warrants(Map<String, String> answers, Language language) {
        String facts = """
                {'period':'2026','asOf':'%s','resolvedOn':'2027-04-01',
                 'years':[{'year':'2026','plannedEbitda':100,'ebitda':90}],'participants':[
                 {'id':'anna','group':'board','points':4},
                 {'id':'jan','group':'board','points':1,'exitOn':'2026-12-20','exitGround':'agreement'},
                 {'id':'ola','group':'staff','points':1%s},
                 {'id':'ewa','group':'staff','points':1}]}""";
        try (PatternRun run = new PatternRun("warrants", answers, language, data)) {
            Recorded offer = run.enter("allocation", facts.formatted("2027-04-01", ""));
            boolean months = run.says("time", "months");
            int declined = 5000 + (run.says("part", "lapses") ? 0 : months ? 416 : 150);
            assertThat(run.acts("acceptance", "anna", "2027-03-31", 15_000, "")).isFalse();
            assertThat(run.acts("acceptance", "anna", "2027-04-20", 15_000, "")).isTrue();
            assertThat(run.acts("acceptance", "anna", "2027-04-21", 1, "")).isFalse();
            assertThat(run.acts("acceptance", "ola", "2027-05-04", 25_000, "")).isTrue();
            assertThat(run.acts("acceptance", "ewa", "2027-05-05", 25_000, "")).isFalse();
            assertThat(run.of("anna", "2027-04-20")).isEqualTo("held 15000, forfeited %d", declined);
            assertThat(run.of("jan", "2027-05-04")).isEqualTo("awarded %d", months ? 4583 : 4849);
            assertThat(run.of("jan", "2027-05-05")).isEqualTo("forfeited %d", months ? 4583 : 4849);

            run.correct(offer, facts.formatted("2028-03-01", exit("2028-03-01", "cause")));
            assertThat(run.of("ola", "2028-02-29")).isEqualTo("held 25000");
            assertThat(run.of("ola", "2028-03-01")).isEqualTo("forfeited 25000");

            run.enter("allocation", """
                    {'period':'2027','asOf':'2028-04-03','resolvedOn':'2028-04-03','years':[
                     {'year':'2026','plannedEbitda':100,'ebitda':90},{'year':'2027','plannedEbitda':100,'ebitda':110}],
                     'participants':[{'id':'ewa','group':'board','points':1},{'id':'iga','group':'board','points':1}]}""");
            assertThat(run.of("iga", "2028-04-03")).isEqualTo("awarded 20833");

            assertThat(run.acts("exercise", "anna", "2028-03-31", 6000, "")).isFalse();
            assertThat(run.acts("exercise", "anna", "2028-04-01", 6000, "")).isTrue();
            assertThat(run.acts("exercise", "anna", "2028-04-02", 9001, "")).isFalse();
            assertThat(run.of("anna", "2031-04-02")).isEqualTo("exercised 6000, forfeited %d, expired 9000", declined);
            assertThat(run.outstanding("2031-04-02")).isZero();
        }
    }

    /** Jan's leaving frees 3,000 by months and 2,531.51 by days, of which five eighths would be Anna's. */
    @ParameterizedTest
    @MethodSource
    void phantomShares(Map<String, String> answers, Language language) {
        String facts = """
                {'period':'2026','asOf':'%s','resolvedOn':'2027-04-01','referencePrice':25,'participants':[
                 {'id':'anna','bonus':100000%s},
                 {'id':'ola','bonus':60000%s},
                 {'id':'jan','bonus':12000,'exitOn':'2026-10-15','exitGround':'redundancy'}]}""";
        String price = ",'sharePrice':'31.20'";
        try (PatternRun run = new PatternRun("phantom-shares", answers, language, data)) {
            Recorded bonuses = run.enter("allocation", facts.formatted("2027-04-01", "", ""));
            boolean lapses = run.says("part", "lapses");
            boolean months = run.says("time", "months");
            int anna = lapses ? 1600 : months ? 1630 : 1625;
            int ola = lapses ? 960 : months ? 978 : 975;
            assertThat(run.of("anna", "2028-03-31")).isEqualTo("awarded %d", anna);
            assertThat(run.acts("payout", "anna", "2028-04-10", anna / 3 + 1, price))
                    .isFalse();
            assertThat(run.acts("payout", "anna", "2028-04-10", anna / 3, price))
                    .isTrue();

            run.correct(
                    bonuses,
                    facts.formatted(
                            "2028-09-01", ",'malusOn':'2028-09-01','malus':50", exit("2028-06-30", "resignation")));
            int afterMalus = lapses ? 266 + 267 : months ? 271 + 272 : 271 + 271;
            assertThat(run.of("anna", "2028-09-01"))
                    .isEqualTo(
                            "awarded %d, exercised %d, forfeited %d",
                            afterMalus, anna / 3, anna - anna / 3 - afterMalus);
            assertThat(run.of("ola", "2028-06-30"))
                    .isEqualTo(
                            run.says("stay", "year-end")
                                    ? "awarded %d, held %d".formatted(ola / 3 * 2, ola / 3)
                                    : "held %d, forfeited %d".formatted(ola / 3, ola / 3 * 2));
            assertThat(run.of("jan", "2032-04-01")).isEqualTo("held %d", months ? 144 : 151);
            assertThat(run.outstanding("2032-04-02")).isZero();
        }
    }

    @Test
    void aSplitLeavesNoOptionBehindAndKeepsThePayment() {
        String facts = """
                {'period':'2026','asOf':'%s','participants':[
                 {'id':'anna','granted':1001,'grantDay':'2026-03-15','exercisePrice':'1.20'},
                 {'id':'jan','granted':1001,'grantDay':'2026-03-15','exercisePrice':'1.20'%s}]}""";
        Map<String, String> answers = Map.of("stay", "vesting-day", "time", "months", "control", "nothing");
        try (PatternRun run = new PatternRun("options", answers, Language.EN, data)) {
            Recorded grant = run.enter("allocation", facts.formatted("2026-03-15", ""));
            run.enter("split", "{'period':'2026','asOf':'2027-06-01','sharesBefore':2,'sharesAfter':3}");
            run.correct(grant, facts.formatted("2028-05-20", exit("2028-05-20", "resignation")));
            assertThat(run.of("anna", "2030-03-15")).isEqualTo("held 1501");
            assertThat(run.of("jan", "2028-05-20")).doesNotContain("awarded");
            Recorded exercise =
                    run.enter("exercise", "{'period':'2026','asOf':'2030-04-01','participant':'anna','units':1500}");
            assertThat(exercise.decided()
                            .view()
                            .result()
                            .values()
                            .path("payment")
                            .asText())
                    .isEqualTo("1200.00");
            assertThat(run.outstanding("2036-03-16")).isZero();
        }
    }

    @Test
    void restatedAccountsReleaseNoWarrantTwice() {
        Map<String, String> answers = Map.of("stay", "year-end", "time", "months", "part", "lapses");
        String restated = """
                {'period':'2027','asOf':'2028-04-03','resolvedOn':'2028-04-03','participants':[{'id':'a','group':'board','points':1}],
                 'years':[{'year':'2026','plannedEbitda':100,'ebitda':90},{'year':'2027','plannedEbitda':100,'ebitda':110}]}""";
        try (PatternRun run = new PatternRun("warrants", answers, Language.EN, data)) {
            run.enter("allocation", """
                    {'period':'2026','asOf':'2027-04-01','resolvedOn':'2027-04-01','participants':[{'id':'a','group':'board','points':1}],
                     'years':[{'year':'2026','plannedEbitda':100,'ebitda':100}]}""");
            assertRefused("register-disagrees", () -> run.enter("allocation", restated));
            assertThat(run.restate(restated).decided().view().result().earned()).contains(100_000L);
        }
    }

    private static String exit(String day, String ground) {
        return ",'exitOn':'%s','exitGround':'%s'".formatted(day, ground);
    }

    /** {@code PlanPatternTest} tries every answer in both languages, so here Polish has each answer once. */
    private static Stream<Arguments> ways(String pattern) {
        List<Map<String, String>> all = PatternPlans.answers(PlanPattern.named(pattern));
        return Stream.concat(
                all.stream().map(answers -> Arguments.of(answers, Language.EN)),
                IntStream.of(0, all.size() / 4, all.size() - 1).mapToObj(at -> Arguments.of(all.get(at), Language.PL)));
    }
}
