package allot.web.drafts.editor;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Bilingual;
import allot.base.Language;
import allot.plan.Plan;
import allot.testing.Rules;
import org.junit.jupiter.api.Test;

class SentenceLabelsTest {
    @Test
    void everySentenceOfEveryPlanComesBackUnchanged() {
        assertThat(Rules.all())
                .isNotEmpty()
                .allSatisfy(book -> book.plan().tables().values().forEach(table -> {
                    SentenceLabels sentences = new SentenceLabels(book.plan(), table);
                    table.rows()
                            .forEach(row -> assertThat(sentences.stored(sentences.shown(row.sentence())))
                                    .isEqualTo(row.sentence()));
                }));
    }

    @Test
    void aLawyerTypesLabels() {
        Plan plan = Plan.of(Rules.fourthPlan());
        SentenceLabels sentences = new SentenceLabels(plan, plan.table("pool-size"));

        assertThat(sentences.stored(new Bilingual("{net profit} costs $1", "{#Zysk netto}")))
                .isEqualTo(new Bilingual("{netProfit} costs $1", "{#netProfit}"));
        assertThat(sentences.unknown("{Net profit} and {Gross profit}", Language.EN))
                .containsExactly("{Gross profit}");
    }
}
