package allot.web.form;

import allot.base.Json;
import allot.base.Refusal;
import allot.plan.Field;
import allot.plan.Format;
import allot.plan.Wording;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;

/** One number, day or text outside a form for facts, read and written as a fact of its format is. */
public record SingleValue(String name, Format format, Wording wording) {

    /** Refuses text that is no such value, or could be two. */
    public JsonNode read(String typed) {
        return Entries.facts(field(), "", new TextNode(typed), wording.plan().vocabulary(), (at, why) -> {
            throw new Refusal(Refusal.Reason.INVALID, "invalid-edit", why);
        });
    }

    public String written(JsonNode value) {
        return Entries.of(field(), value, wording).asText();
    }

    private Field field() {
        ObjectNode schema = Json.object().put("type", format.isWhole() ? "integer" : "string");
        if (format == Format.DAY || (format.typeRef().equals("number") && !format.isWhole())) {
            schema.put("format", format == Format.DAY ? "date" : "decimal");
        }
        return Field.of(name, schema, false);
    }
}
