package allot.engine;

import allot.base.Json;
import allot.plan.Manifest;
import allot.plan.Plan;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;

/** How one evaluation reads each open point. A reading goes on the trace when a rule or row first relies on it. */
final class Readings {
    private final Rulebook book;
    private final Map<String, String> others;
    private final Trace trace;
    private final Map<String, ObjectNode> reliedOn = new LinkedHashMap<>();

    Readings(Rulebook book, Map<String, String> others, Trace trace) {
        this.book = book;
        this.others = others;
        this.trace = trace;
    }

    String choice(String id) {
        Manifest.OpenPoint point = book.openPoint(id);
        String choice = others.containsKey(id) ? others.get(id) : book.reading(id);
        if (!point.choices().contains(choice)) {
            throw Undecidable.in(
                    Plan.READINGS, "%s is not a reading of %s.", "%s nie jest wykładnią kwestii %s.", choice, id);
        }
        return choice;
    }

    void relyOn(String id) {
        if (!reliedOn.containsKey(id)) {
            AppliedRow row = book.readingRow(id);
            int step = trace.add(
                    new AppliedRow(row.source(), row.row(), row.rule(), row.inputs(), Map.of("reading", choice(id)))
                            .step(null, Subject.NONE));
            Manifest.OpenPoint point = book.openPoint(id);
            reliedOn.put(
                    id,
                    Json.object()
                            .put("id", id)
                            .put("point", point.point())
                            .put("clause", point.clause())
                            .put("reading", choice(id))
                            .put("step", step));
        }
    }

    /** A row relies on a reading when it has a condition in that reading's column. */
    void relyOnThoseIn(AppliedRow row) {
        for (int i = 0; i < row.source().inputs().size(); i++) {
            String name = row.source().inputs().get(i).name();
            if (book.plan().openPoints().containsKey(name)
                    && !row.row().conditions().get(i).isAny()) {
                relyOn(name);
            }
        }
    }

    ArrayNode reliedOn() {
        return Json.array().addAll(reliedOn.values());
    }
}
