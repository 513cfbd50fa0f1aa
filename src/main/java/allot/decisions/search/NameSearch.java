package allot.decisions.search;

import allot.base.Json;
import allot.base.Refusal;
import allot.log.Damage;
import allot.storage.Database;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** One search through the names beside the chain. They have no index, which would keep a name after its erasure. */
final class NameSearch {

    private static final int BYTES_AT_ONCE = 128 * 1024;

    private final Database database;
    private final Predicate<String> wanted;

    /** The same few people come up in one decision after another. */
    private final Map<String, Boolean> judged = new HashMap<>();

    NameSearch(Database database, Predicate<String> wanted) {
        this.database = database;
        this.wanted = wanted;
    }

    /** Those of the decisions that have a wanted name, newest first. No connection is held while names are parsed. */
    List<Long> among(List<Long> seqs) {
        List<Long> found = new ArrayList<>();
        List<Long> group = new ArrayList<>();
        long bytes = 0;
        for (Map.Entry<Long, Long> size : select("octet_length(names)", Long.class, seqs)) {
            group.add(size.getKey());
            bytes += size.getValue();
            if (bytes > BYTES_AT_ONCE) {
                found.addAll(wantedIn(group));
                group.clear();
                bytes = 0;
            }
        }
        found.addAll(wantedIn(group));
        return found;
    }

    private List<Long> wantedIn(List<Long> seqs) {
        return select("names", String.class, seqs).stream()
                .filter(row -> hasWanted(row.getKey(), row.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private <T> List<Map.Entry<Long, T>> select(String column, Class<T> type, List<Long> seqs) {
        return seqs.isEmpty()
                ? List.of()
                : database.read(handle -> handle.select("SELECT seq, " + column
                                + " AS found FROM names WHERE seq IN (<seqs>) ORDER BY seq DESC")
                        .bindList("seqs", seqs)
                        .map(row -> Map.entry(row.getColumn("seq", Long.class), row.getColumn("found", type)))
                        .list());
    }

    private boolean hasWanted(long seq, String row) {
        try {
            return Json.read(row)
                    .valueStream()
                    .map(saltAndName -> saltAndName.path(1))
                    .filter(JsonNode::isTextual)
                    .anyMatch(name -> judged.computeIfAbsent(name.asText(), wanted::test));
        } catch (Refusal unreadable) {
            throw Damage.inTable(seq, "names").refusal();
        }
    }
}
