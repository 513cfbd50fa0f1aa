package allot.files.regulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClauseSplitterTest {
    private static List<Passage> split(String text) {
        return ClauseSplitter.split(text, Integer.MAX_VALUE);
    }

    private static String ids(List<Passage> passages) {
        return passages.stream()
                .filter(each -> !each.leftOut())
                .map(Passage::id)
                .collect(Collectors.joining(" "));
    }

    /** A slash with spaces is a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            Regulamin / § 1 / Cel / 1. Program trwa. / 2. Obejmuje: / 1) zarząd; / 2) kadrę: / a) stałą, / b) inną. / §2. / Koniec. @ 1 1.1 1.2 1.2.1 1.2.2 1.2.2.a 1.2.2.b 2
            § 1. 1. Pula jest jedna. / 2. Dzieli się ją. / § 1a. Wyjątek. / § 1b. Drugi. / § 2. Koniec. @ 1.1 1.2 1a 1b 2
            § 10. Pula. / § 10¹. Wyjątek. / § 11. Koniec. @ 10 10¹ 11
            Art. 1 Pula / ust. 1 Jest jedna. / ust. 2 Dzieli się na: / pkt 1) część: / lit. a) pierwszą, / lit. b) drugą; / pkt 2) resztę. @ 1 1.1 1.2 1.2.1 1.2.1.a 1.2.1.b 1.2.2
            Rozdział I / Zasady / § 1 Cel / Trwa. / Rozdział II / Pula / § 2 Podział / Równy. @ 1 2
            I. Zasady / 1. Trwa. / 2. Długo. / II. Pula / 1. Jest jedna. @ I I.1 I.2 II II.1
            I. Zasady / 1. Trwa. / 2. Długo. / II. Pula / 3. Jest jedna. @ 1 2 3
            I. Zasady / Program trwa. / II. Pula / Jest jedna. @ I II
            Rule 1 Grant / 1.1 The board grants. / 1.2 It says: / 1.2.1 when; / 1.2.2 to whom. / Rule 2 Vesting / 2.1 It vests. @ 1 1.1 1.2 1.2.1 1.2.2 2 2.1
            1 Grant / 1.1 The board grants. / 2 Vesting / 2.1 It vests on: / (a) death; / (b) a sale of: / (i) shares; / (ii) assets; / (c) notice. @ 1 1.1 2 2.1 2.1.a 2.1.b 2.1.b.i 2.1.b.ii 2.1.c
            1.1 The board grants. / 1.2 It may not. / 2.1 It vests. @ 1.1 1.2 2.1
            Article I / Purpose / Section 1.1 It rewards. / Article II / Awards / Section 2.1 They vest. @ I I.1 II II.1
            Article 1 – Grant / (1) It grants. / (2) It vests. / Schedule 1 / 1. The peers are these. @ 1 1.1 1.2 schedule-1.1
            1. Grant / 1. The board grants. / 2. It may not. / 2. Vesting / 1. It vests. / 2. It lapses. / 3. Leavers @ 1 1.1 1.2 2 2.1 2.2 3
            1. On: / (g) G; / (h) h; / (i) i; / (j) j. @ 1 1.g 1.h 1.i 1.j
            1. On: / (g) G; / (h) h, if: / (i) one; / (ii) two; / (i) last. @ 1 1.g 1.h 1.h.i 1.h.ii 1.i
            1. First: / a) one; / b) two. / Then: / a) three; / b) four. / 2. Next. @ 1 1.a 1.b 2
            Plan Rules / 1. A leaver is entitled to / (a) shares; or / (b) cash under Rule / 2. / 2. That is all. @ 1 1.a 1.b 2
            No number at all. @ 1
            """)
    void aRegulationIsSplitByItsOwnNumbering(String text, String ids) {
        assertThat(ids(split(text.replace(" / ", "\n")))).isEqualTo(ids);
    }

    @Test
    void aReferenceAnAmountOrADayAtTheStartOfABrokenLineIsText() {
        List<Passage> passages = split("""
                § 1
                1. Uprawnienie wygasa w przypadkach, o których mowa w
                § 2.
                2. Spółka wyda warranty, z zastrzeżeniem postanowień zawartych w niniejszym
                § 2 ust. 1 oraz
                ust. 3 powyżej, w liczbie
                2.500 sztuk, do dnia
                3.04.2027 r. albo do
                Strona 1 z 2
                3 maja.
                § 2
                Koniec.
                """);

        assertThat(ids(passages)).isEqualTo("1.1 1.2 2");
        assertThat(passages.get(2).text())
                .endsWith(
                        "w niniejszym § 2 ust. 1 oraz ust. 3 powyżej, w liczbie 2.500 sztuk, do dnia 3.04.2027 r. albo do 3 maja.");
    }

    @Test
    void aMissingNumberIsPointedOut() {
        assertThat(split("1. One.\n2. Two. 3. Three.\n4. Four."))
                .filteredOn(Passage::afterGap)
                .extracting(Passage::id)
                .containsExactly("4");
    }

    @Test
    void deeperPointsStayInTheirClauseWithTheirNumbers() {
        assertThat(ClauseSplitter.split("§ 1 Pula\n1. Dla:\na) zarządu,\nb) kadry.\n§ 2 Koniec", 1))
                .extracting(Passage::text)
                .containsExactly("Pula\n1. Dla:\na) zarządu,\nb) kadry.", "Koniec");
    }

    @Test
    void splittingUndoesJoining() {
        List<Passage> passages = split("§ 1 Pula\n1. Dla:\na) zarządu,\nb) kadry.");

        for (int i = 1; i < passages.size(); i++) {
            Passage before = passages.get(i - 1);
            assertThat(before.joinedWith(passages.get(i)).splitAt(before.text().length()))
                    .containsExactly(before, passages.get(i));
        }
    }

    @Test
    void theOpeningIsTheHeadingAndTheFirstSentence() {
        assertThat(Passage.opening("Leavers\nAwards lapse, e.g. On notice. Nothing else does."))
                .isEqualTo("Leavers: Awards lapse, e.g. On notice.");
        assertThat(Passage.opening("word ".repeat(100))).hasSizeLessThan(202).endsWith("word…");
    }

    @Test
    void tooMuchIsRefused() {
        assertThatThrownBy(() -> split("a".repeat(ClauseSplitter.MOST_CHARACTERS + 1)))
                .hasMessageContaining("500,000 characters");
        assertThatThrownBy(() -> split("§ 1\n".repeat(ClauseSplitter.MOST_CLAUSES + 1)))
                .hasMessageContaining("2,000 clauses");
    }
}
