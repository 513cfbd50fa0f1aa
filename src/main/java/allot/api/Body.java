package allot.api;

import allot.base.Refusal;
import allot.base.Spelling;
import allot.base.Text;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A place in the JSON of a request that is not facts. A member that is unknown, missing or of the wrong type is refused. */
record Body(JsonNode json, String pointer) {

    static Body of(InputStream body, String... members) throws IOException {
        return new Body(Requests.json(body), "").object(members);
    }

    Body object(String... members) {
        require(json.isObject(), new Text("an object", "obiekt"));
        json.properties().stream()
                .filter(member -> !List.of(members).contains(member.getKey()))
                .findFirst()
                .ifPresent(member -> {
                    throw at(Spelling.shortened(member.getKey()))
                            .invalid(Text.of(
                                    "There is no such field. There are: %s.",
                                    "Nie ma takiego pola. Dostępne: %s.", String.join(", ", members)));
                });
        return this;
    }

    Body at(String member) {
        return new Body(
                json.path(member), pointer + "/" + member.replace("~", "~0").replace("/", "~1"));
    }

    String string() {
        require(json.isTextual(), new Text("a string", "tekst"));
        return json.textValue();
    }

    @Nullable
    String optional() {
        return isAbsent() ? null : string();
    }

    /** Where a null would do harm if it counted as left out. */
    @Nullable
    String or(@Nullable String leftOut) {
        return json.isMissingNode() ? leftOut : string();
    }

    String orEmpty() {
        return isAbsent() ? "" : string();
    }

    boolean flag() {
        require(isAbsent() || json.isBoolean(), new Text("true or false", "true albo false"));
        return json.booleanValue();
    }

    /** Words in both languages, as {@code {en, pl}}. */
    Text text() {
        object("en", "pl");
        return new Text(at("en").string(), at("pl").string());
    }

    <T> List<T> list(Function<Body, T> item) {
        require(json.isArray(), new Text("a list", "lista"));
        return IntStream.range(0, json.size())
                .mapToObj(i -> item.apply(new Body(json.get(i), pointer + "/" + i)))
                .toList();
    }

    boolean isAbsent() {
        return json.isMissingNode() || json.isNull();
    }

    Refusal invalid(Text fault) {
        return Refusal.invalid("invalid-request", List.of(new Refusal.Fault(pointer, fault)));
    }

    private void require(boolean holds, Text what) {
        if (!holds) {
            throw invalid(Text.of("This must be %s.", "Tu musi być %s.", what));
        }
    }
}
