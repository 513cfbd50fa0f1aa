package allot.web.newplan;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.web.Submission;
import allot.web.drafts.DraftFrame;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a form holds, and why it was refused. A field's name is its fault's pointer without the first slash. */
record TypedForm(Map<String, String> values, @Nullable Refusal problem) {
    /** A field named "id" would hide the form's own id from scripts. */
    static final String ID = "planId";

    static TypedForm of(Submission sent) {
        return new TypedForm(
                sent.fields().keySet().stream().collect(Collectors.toMap(name -> name, sent::value)), null);
    }

    /** Does what the form asks. The language switch, or a refusal, shows it again with all that was typed. */
    Response submit(Supplier<Response> action, Function<TypedForm, Response> again) {
        return value("do").equals("translate")
                ? again.apply(this)
                : DraftFrame.attempt(action, refusal -> again.apply(new TypedForm(values, refusal)));
    }

    public String value(String name) {
        return values.getOrDefault(name, "");
    }

    /** The fields named {@code group/key}, by key. */
    Map<String, String> group(String group) {
        return values.keySet().stream()
                .filter(name -> name.startsWith(group + "/"))
                .collect(Collectors.toMap(name -> name.substring(group.length() + 1), this::value));
    }

    public List<Bilingual> faults(String name) {
        return Stream.ofNullable(problem)
                .flatMap(refusal -> refusal.faults().stream())
                .filter(fault -> fieldOf(fault).equals(name))
                .map(Refusal.Fault::message)
                .toList();
    }

    /** What is not shown beside a field. A question that was left unanswered sends none, but has its place. */
    public List<Bilingual> otherFaults() {
        if (problem == null || problem.faults().isEmpty()) {
            return Stream.ofNullable(problem).map(Refusal::detail).toList();
        }
        return problem.faults().stream()
                .filter(fault -> !fault.pointer().startsWith("/answers/") && !values.containsKey(fieldOf(fault)))
                .map(Refusal.Fault::message)
                .toList();
    }

    int status() {
        return DraftFrame.status(problem);
    }

    private static String fieldOf(Refusal.Fault fault) {
        return fault.pointer().equals("/id") ? ID : fault.pointer().replaceFirst("^/", "");
    }
}
