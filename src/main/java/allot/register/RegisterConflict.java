package allot.register;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Something that stands in the way of an entry, a correction or a withdrawal.
 *
 * @param what one of "balance", "pool", "limit", "split" and "decision"
 * @param decisions the ids of the standing decisions in the way
 */
public record RegisterConflict(String what, List<String> participants, List<String> decisions, Bilingual message) {
    private static final int MOST_LISTED = 200;
    private static final int MOST_IN_THE_DETAIL = 3;

    public static Refusal refusal(List<RegisterConflict> conflicts) {
        ObjectNode members = Json.object();
        ArrayNode listed = members.putArray("conflicts");
        List<Fault> faults = new ArrayList<>();
        conflicts.stream().limit(MOST_LISTED).forEach(conflict -> {
            ObjectNode json = listed.addObject().put("what", conflict.what);
            json.set("participants", Json.tree(conflict.participants));
            json.set("decisions", Json.tree(conflict.decisions));
            faults.add(new Fault("", conflict.naming()));
        });
        Bilingual first = Bilingual.in(language -> faults.stream()
                .limit(MOST_IN_THE_DETAIL)
                .map(fault -> fault.message().in(language))
                .collect(Collectors.joining(" ")));
        Bilingual detail = conflicts.size() <= MOST_IN_THE_DETAIL
                ? first
                : Bilingual.of("%s Conflicts in all: %s.", "%s Konfliktów łącznie: %s.", first, conflicts.size());
        return new Refusal(Refusal.Reason.CONFLICT, "register-conflict", detail, null, faults).with(members);
    }

    private Bilingual naming() {
        return decisions.isEmpty()
                ? message
                : Bilingual.of(
                        "%s In the way: %s.", "%s Na przeszkodzie stoi: %s.", message, String.join(", ", decisions));
    }
}
