package allot.engine.decision;

import allot.base.IsoDay;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.Optional;

/** One step of a timetable whose last day is known. */
public record Deadline(JsonNode json) {
    public String id() {
        return json.path("id").asText();
    }

    public String clause() {
        return json.path("clause").asText();
    }

    public String actor() {
        return json.path("actor").asText();
    }

    public LocalDate dueOn() {
        return IsoDay.parse(json.path("dueOn").asText());
    }

    /** Met, missed or open. */
    public String status() {
        return json.path("status").asText();
    }

    public Optional<LocalDate> doneOn() {
        return Optional.ofNullable(json.path("doneOn").textValue()).map(IsoDay::parse);
    }
}
