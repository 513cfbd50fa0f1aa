package allot.web.examples;

import allot.authoring.examples.Examples;
import allot.plan.own.Glossary;
import allot.web.form.FactsForm;
import allot.web.imports.Uploads;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One example on its page.
 *
 * @param asked for a proposed case, how it differs from the example that it varies; otherwise empty
 * @param compared null until it is saved, and while the plan has faults
 */
record ExampleForm(
        String kind,
        Examples.Opened opened,
        String name,
        String asked,
        FactsForm facts,
        Uploads uploads,
        AnswerForm answer,
        @Nullable Compared compared) {
    static final String PEOPLE = "/" + Glossary.PARTICIPANTS;

    /** {@code facts} are for the whole decision; empty where there is none. */
    record Compared(Verdict verdict, String facts, boolean wasProposed) {}

    /** The id in each row of the facts, as it is typed. */
    static List<String> people(FactsForm facts) {
        return IntStream.range(0, facts.rows(PEOPLE))
                .mapToObj(row -> facts.typed(PEOPLE + "/" + row + "/" + Glossary.ID))
                .toList();
    }

    public List<AnswerForm.Person> grid() {
        return answer.grid(people(facts));
    }

    public List<AnswerForm.Cell> others() {
        return answer.others(people(facts));
    }
}
