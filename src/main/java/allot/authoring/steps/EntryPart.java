package allot.authoring.steps;

import allot.authoring.DraftFaults;
import allot.base.Refusal;
import allot.plan.formula.Keyword;
import allot.plan.own.Headings;
import java.util.List;

/** One cell of a fact, a step or a movement. */
@SuppressWarnings("ImmutableEnumChecker") // A keyword's list is unmodifiable.
public enum EntryPart {
    NAME("name", Headings.NAME),
    DECISION("decision", Headings.DECISION),
    FOR_EACH("forEach", Headings.FOR_EACH),
    TYPE("type", Headings.TYPE),
    CHOICES("choices", Headings.CHOICES),
    OPTIONAL("optional", Headings.OPTIONAL),
    MEANING("meaning", Headings.MEANING),
    FORMULA("formula", Headings.FORMULA),
    GIVES("gives", Headings.GIVES),
    UNITS("units", Headings.UNITS),
    FROM("from", Headings.FROM),
    TO("to", Headings.TO),
    ON("on", Headings.ON),
    PRICE("price", Headings.PRICE),
    CLAUSE("clause", Headings.CLAUSE),
    SENTENCE("sentence", Headings.SENTENCE),
    FIELD("field", Headings.FIELD);

    /** Those that hold a formula. */
    public static final List<EntryPart> FORMULAS = List.of(FORMULA, UNITS, ON, PRICE);

    private final String member;
    private final Keyword heading;

    EntryPart(String member, Keyword heading) {
        this.member = member;
        this.heading = heading;
    }

    /** Its name in the steps file, in a form and in the pointer of a fault. */
    public String member() {
        return member;
    }

    public Keyword heading() {
        return heading;
    }

    Refusal fault(String en, String pl, Object... arguments) {
        return DraftFaults.at("/" + member, en, pl, arguments);
    }
}
