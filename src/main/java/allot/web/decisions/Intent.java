package allot.web.decisions;

import allot.base.notation.Words;
import allot.decisions.Question;
import allot.web.Submission;
import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/**
 * How a case is meant to be recorded. A form carries it from page to page.
 *
 * @param supersedes the id of the decision that it corrects, or empty
 * @param register whether it is decided against the register, and entered in it
 * @param restated why earlier results differ from those in the register, or empty
 * @param changed the id of the one person whose facts were typed, where the others' are as they stood; or empty
 */
public record Intent(String supersedes, boolean register, String restated, String changed) {
    public static final Intent OUTSIDE = new Intent("", false, "", "");

    public static Intent of(Submission sent) {
        return new Intent(
                sent.value("supersedes"),
                sent.value("register").equals("true"),
                Words.line(sent.value("restated")),
                sent.value("changed"));
    }

    public boolean corrects() {
        return !supersedes.isEmpty();
    }

    public Intent correcting(String decision) {
        return new Intent(decision, register, restated, changed);
    }

    public Intent entering(boolean inRegister) {
        return new Intent(supersedes, inRegister, restated, changed);
    }

    @Nullable
    public String corrected() {
        return supersedes.isEmpty() ? null : supersedes;
    }

    public Question question(String plan, String kind, JsonNode facts, @Nullable String revision) {
        return new Question(
                plan, kind, facts, revision, register, register && !restated.isEmpty() ? restated : null, null);
    }
}
