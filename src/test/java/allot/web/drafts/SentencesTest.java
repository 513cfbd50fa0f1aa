package allot.web.drafts;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import allot.base.Text;
import allot.plan.Plan;
import allot.testing.Rules;
import org.junit.jupiter.api.Test;

class SentencesTest {
    @Test
    void everySentenceOfEveryPlanComesBackUnchanged() {
        assertThat(Rules.all())
                .isNotEmpty()
                .allSatisfy(book -> book.plan().tables().values().forEach(table -> {
                    Sentences sentences = new Sentences(book.plan(), table);
                    table.rows()
                            .forEach(row -> assertThat(sentences.stored(sentences.shown(row.sentence())))
                                    .isEqualTo(row.sentence()));
                }));
    }

    @Test
    void aLawyerTypesLabels() {
        Plan plan = Plan.of(Rules.fourthPlan());
        Sentences sentences = new Sentences(plan, plan.table("pool-size"));

        assertThat(sentences.stored(new Text("{net profit} costs $1", "{#Zysk netto}")))
                .isEqualTo(new Text("{netProfit} costs $1", "{#netProfit}"));
        assertThat(sentences.unknown("{Net profit} and {Gross profit}", Language.EN))
                .containsExactly("{Gross profit}");
    }
}
