package allot.api;

import allot.base.Json;
import allot.base.Language;
import allot.base.Limits;
import allot.base.Refusal;
import allot.base.Refusal.Reason;
import allot.base.Spelling;
import allot.base.Text;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/** Reads requests strictly: a misspelt parameter must not quietly change what a request does. */
class Requests {

    /** An API method takes exactly the parameters that it declares with {@link QueryParam}, each once. */
    @ServerRequestFilter
    void refuseUnknownParameters(UriInfo uri, ResourceInfo resource) {
        if (!uri.getPath().startsWith("/api/") || uri.getQueryParameters().isEmpty()) {
            return;
        }
        List<String> known = Arrays.stream(resource.getResourceMethod().getParameters())
                .map(parameter -> parameter.getAnnotation(QueryParam.class))
                .filter(Objects::nonNull)
                .map(QueryParam::value)
                .toList();
        uri.getQueryParameters().forEach((name, values) -> {
            if (!known.contains(name)) {
                throw new Refusal(
                        Reason.MALFORMED,
                        "unknown-parameter",
                        Text.of(
                                "There is no parameter \"%s\". This address takes: %s.",
                                "Nie ma parametru „%s”. Ten adres przyjmuje: %s.", Spelling.shortened(name), known));
            }
            // It would count as left out, so an unset variable in a caller's script would record a trial.
            if (values.contains("") && !resource.getResourceMethod().isAnnotationPresent(GET.class)) {
                throw invalidParameter(name, Text.of("it is empty", "jest pusty"));
            }
            if (values.size() > 1) {
                throw invalidParameter(name, Text.of("it is given twice", "podano go dwa razy"));
            }
        });
    }

    static Language language(HttpHeaders headers) {
        return Language.accepted(headers.getHeaderString(HttpHeaders.ACCEPT_LANGUAGE));
    }

    static JsonNode json(InputStream body) throws IOException {
        return Json.read(Limits.read(body, Limits.BODY_BYTES));
    }

    static boolean flag(String name, @Nullable String value, boolean otherwise) {
        if (value != null && !value.equals("true") && !value.equals("false")) {
            throw invalidParameter(name, Text.of("it must be true or false", "musi mieć wartość true albo false"));
        }
        return value == null ? otherwise : value.equals("true");
    }

    static Refusal invalidParameter(String name, Text why) {
        return new Refusal(
                Reason.MALFORMED,
                "invalid-parameter",
                Text.of("The parameter %s cannot be used: %s.", "Nie można użyć parametru %s: %s.", name, why));
    }
}
