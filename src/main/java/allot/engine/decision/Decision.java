package allot.engine.decision;

import allot.base.IsoDay;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** A decision as the engine gave it or the log stores it, with or without its sentences. */
public record Decision(JsonNode json) {
    public String plan() {
        return json.path("plan").asText();
    }

    public String kind() {
        return json.path("kind").asText();
    }

    public Optional<String> period() {
        return Optional.ofNullable(json.path("period").textValue());
    }

    public LocalDate asOf() {
        return IsoDay.parse(json.path("asOf").asText());
    }

    /** The id of the text of the regulation that governed the case. */
    public String text() {
        return json.path("text").asText();
    }

    public String revision() {
        return json.path("revision").asText();
    }

    public Result result() {
        return new Result(json.path("result"));
    }

    public List<Warning> warnings() {
        return json.path("warnings").valueStream().map(Warning::new).toList();
    }

    /** The readings of open points that it relied on. */
    public List<UsedReading> readings() {
        return json.path("readings").valueStream().map(UsedReading::new).toList();
    }

    public List<TraceStep> trace() {
        return json.path("trace").valueStream().map(TraceStep::new).toList();
    }

    public TraceStep step(int index) {
        return new TraceStep(json.path("trace").path(index));
    }
}
