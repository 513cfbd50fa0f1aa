package allot.api;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.http.Requests;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A place in the JSON of a request that is not facts. A member that is unknown, missing or of the wrong type is refused. */
public record JsonBody(JsonNode json, String pointer) {

    public static JsonBody of(InputStream body, String... members) throws IOException {
        return new JsonBody(Requests.json(body), "").object(members);
    }

    public JsonBody object(String... members) {
        require(json.isObject(), new Bilingual("an object", "obiekt"));
        json.properties().stream()
                .filter(member -> !List.of(members).contains(member.getKey()))
                .findFirst()
                .ifPresent(member -> {
                    throw at(Spelling.shortened(member.getKey()))
                            .invalid(Bilingual.of(
                                    "There is no such field. There are: %s.",
                                    "Nie ma takiego pola. Dostępne: %s.", String.join(", ", members)));
                });
        return this;
    }

    public JsonBody at(String member) {
        return new JsonBody(
                json.path(member), pointer + "/" + member.replace("~", "~0").replace("/", "~1"));
    }

    public String string() {
        require(json.isTextual(), new Bilingual("a string", "tekst"));
        return json.textValue();
    }

    @Nullable
    public String optional() {
        return isAbsent() ? null : string();
    }

    /** Where a null would do harm if it counted as left out. */
    @Nullable
    String or(@Nullable String leftOut) {
        return json.isMissingNode() ? leftOut : string();
    }

    public String orEmpty() {
        return isAbsent() ? "" : string();
    }

    /** A whole number, for a reader of what people type. */
    public String digitsOrEmpty() {
        require(isAbsent() || json.isIntegralNumber(), new Bilingual("a whole number", "liczba całkowita"));
        return isAbsent() ? "" : json.asText();
    }

    /** An object of strings under any names; empty where it is left out. */
    public Map<String, String> strings() {
        require(isAbsent() || json.isObject(), new Bilingual("an object", "obiekt"));
        return json.propertyStream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, member -> at(member.getKey()).string()));
    }

    public boolean flag() {
        require(isAbsent() || json.isBoolean(), new Bilingual("true or false", "true albo false"));
        return json.booleanValue();
    }

    /** Words in both languages, as {@code {en, pl}}. */
    public Bilingual text() {
        object("en", "pl");
        return new Bilingual(at("en").string(), at("pl").string());
    }

    public <T> List<T> list(Function<JsonBody, T> item) {
        require(json.isArray(), new Bilingual("a list", "lista"));
        return IntStream.range(0, json.size())
                .mapToObj(i -> item.apply(new JsonBody(json.get(i), pointer + "/" + i)))
                .toList();
    }

    public boolean isAbsent() {
        return json.isMissingNode() || json.isNull();
    }

    Refusal invalid(Bilingual fault) {
        return Refusal.invalid("invalid-request", List.of(new Refusal.Fault(pointer, fault)));
    }

    private void require(boolean holds, Bilingual what) {
        if (!holds) {
            throw invalid(Bilingual.of("This must be %s.", "Tu musi być %s.", what));
        }
    }
}
