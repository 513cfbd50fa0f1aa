package allot.decisions;

import allot.base.Json;
import allot.base.Refusal;
import allot.log.Damage;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jdbi.v3.core.Handle;

/** One search through the names beside the chain. They have no index, which would keep a name after its erasure. */
final class NameSearch {

    private final Predicate<String> wanted;

    /** The same few people come up in one decision after another. */
    private final Map<String, Boolean> judged = new HashMap<>();

    NameSearch(Predicate<String> wanted) {
        this.wanted = wanted;
    }

    /** Those of the decisions that have a wanted name, newest first. */
    List<Long> among(Handle handle, List<Long> seqs) {
        if (seqs.isEmpty()) {
            return List.of();
        }
        return handle.select("SELECT seq, names FROM names WHERE seq IN (<seqs>) ORDER BY seq DESC")
                .bindList("seqs", seqs)
                .map((row, context) -> Map.entry(row.getLong(1), row.getString(2)))
                .filter(row -> hasWanted(row.getKey(), row.getValue()))
                .map(Map.Entry::getKey)
                .list();
    }

    private boolean hasWanted(long seq, String row) {
        try {
            return Json.read(row)
                    .valueStream()
                    .map(saltAndName -> saltAndName.path(1))
                    .filter(JsonNode::isTextual)
                    .anyMatch(name -> judged.computeIfAbsent(name.asText(), wanted::test));
        } catch (Refusal unreadable) {
            throw Damage.inTable(seq, "names");
        }
    }
}
