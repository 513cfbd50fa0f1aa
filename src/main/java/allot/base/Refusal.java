package allot.base;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request that Allot will not answer, with a stable code and its cause in both languages. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What sort of thing went wrong. */
    public enum Reason {
        MALFORMED,
        UNAUTHENTICATED,
        FORBIDDEN,
        UNKNOWN,
        CONFLICT,
        STALE,
        TOO_LARGE,
        UNSUPPORTED,
        INVALID,
        UNAVAILABLE
    }

    /** One thing to put right: a JSON pointer (or a file, sheet or cell) and what is wrong there. */
    public record Fault(String pointer, Bilingual message) {}

    /** What a caller needs besides the faults in order to try again, such as the conflicts to settle. */
    public interface Particulars {
        void addTo(ObjectNode problem, Language language);
    }

    private final Reason reason;
    private final String code;
    private final transient Bilingual detail;
    private final @Nullable String clause;
    private final transient List<Fault> faults;
    private final transient @Nullable Particulars particulars;
    private final transient ObjectNode members = Json.object();

    public Refusal(Reason reason, String code, Bilingual detail) {
        this(reason, code, detail, null, List.of());
    }

    public Refusal(Reason reason, String code, Bilingual detail, @Nullable String clause, List<Fault> faults) {
        this(reason, code, detail, clause, faults, null);
    }

    public Refusal(
            Reason reason,
            String code,
            Bilingual detail,
            @Nullable String clause,
            List<Fault> faults,
            @Nullable Particulars particulars) {
        super(detail.en(), null, false, false);
        this.particulars = particulars;
        this.reason = reason;
        this.code = code;
        this.detail = detail;
        this.clause = clause;
        this.faults = List.copyOf(faults);
    }

    public static Refusal invalidParameter(String name, Bilingual why) {
        return new Refusal(
                Reason.MALFORMED,
                "invalid-parameter",
                Bilingual.of("The parameter %s cannot be used: %s.", "Nie można użyć parametru %s: %s.", name, why));
    }

    /** Input with these faults, all of them at once. */
    public static Refusal invalid(String code, List<Fault> faults) {
        Fault first = faults.get(0);
        Bilingual more = faults.size() == 1
                ? Bilingual.of("", "")
                : Bilingual.of(" Faults in all: %s.", " Błędów łącznie: %s.", faults.size());
        String where = first.pointer().isEmpty() ? "" : first.pointer() + ": ";
        return new Refusal(
                Reason.INVALID, code, Bilingual.of("%s%s%s", "%s%s%s", where, first.message(), more), null, faults);
    }

    /** Adds members to its problem document, for a program to act on. */
    public Refusal with(ObjectNode more) {
        members.setAll(more);
        return this;
    }

    public ObjectNode members() {
        return members;
    }

    public Reason reason() {
        return reason;
    }

    public String code() {
        return code;
    }

    public Bilingual detail() {
        return detail;
    }

    public @Nullable String clause() {
        return clause;
    }

    public List<Fault> faults() {
        return faults;
    }

    public @Nullable Particulars particulars() {
        return particulars;
    }

    /** The members that a problem document, the command line and a batch line have in common. */
    public ObjectNode toJson(Language language) {
        ObjectNode json = Json.object().put("code", code).put("detail", detail.in(language));
        if (clause != null) {
            json.put("clause", clause);
        }
        if (!faults.isEmpty()) {
            ArrayNode errors = json.putArray("errors");
            faults.forEach(fault -> errors.addObject()
                    .put("pointer", fault.pointer())
                    .put("message", fault.message().in(language)));
        }
        if (particulars != null) {
            particulars.addTo(json, language);
        }
        return json.setAll(members);
    }
}
