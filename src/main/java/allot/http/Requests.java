package allot.http;

import allot.access.Caller;
import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import allot.base.Limits;
import allot.base.Refusal;
import allot.base.Refusal.Reason;
import allot.base.Spelling;
import allot.files.report.Download;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/** Reads requests strictly: a misspelt parameter must not quietly change what a request does. */
public class Requests {
    private static final String IDEMPOTENCY_KEY = "Idempotency-Key";

    /** An API method takes exactly the parameters that it declares with {@link QueryParam}, each once. */
    @ServerRequestFilter
    void refuseUnknownParameters(UriInfo uri, ResourceInfo resource) {
        if (!uri.getPath().startsWith("/api/") || uri.getQueryParameters().isEmpty()) {
            return;
        }
        List<String> known = parameters(resource.getResourceMethod());
        uri.getQueryParameters().forEach((name, values) -> {
            if (!known.contains(name)) {
                throw new Refusal(
                        Reason.MALFORMED,
                        "unknown-parameter",
                        Bilingual.of(
                                "There is no parameter \"%s\". This address takes: %s.",
                                "Nie ma parametru „%s”. Ten adres przyjmuje: %s.",
                                Spelling.shortened(name),
                                known.isEmpty() ? new Bilingual("none", "żadnych") : String.join(", ", known)));
            }
            // It would count as left out, so an unset variable in a caller's script would record a trial.
            if (values.contains("") && !resource.getResourceMethod().isAnnotationPresent(GET.class)) {
                throw Refusal.invalidParameter(name, Bilingual.of("it is empty", "jest pusty"));
            }
            if (values.size() > 1) {
                throw Refusal.invalidParameter(name, Bilingual.of("it is given twice", "podano go dwa razy"));
            }
        });
    }

    public static List<String> parameters(Method route) {
        return Arrays.stream(route.getParameters())
                .<AnnotatedElement>flatMap(parameter -> parameter.isAnnotationPresent(BeanParam.class)
                        ? Arrays.stream(parameter.getType().getDeclaredFields())
                        : Stream.of(parameter))
                .map(parameter -> parameter.getAnnotation(QueryParam.class))
                .filter(Objects::nonNull)
                .map(QueryParam::value)
                .toList();
    }

    /** Whether to record, which is refused to a caller who may only try. */
    public static boolean recording(@Nullable String record, Caller caller) {
        boolean recording = flag("record", record, true);
        if (recording) {
            caller.checkMayRecord();
        }
        return recording;
    }

    /** As a parameter of the method, an empty header would arrive as none, though its sender believes a retry safe. */
    public static @Nullable String idempotencyKey(HttpHeaders headers) {
        List<String> keys = headers.getRequestHeaders().getOrDefault(IDEMPOTENCY_KEY, List.of());
        if (keys.stream().distinct().count() > 1) {
            throw Refusal.invalidParameter(IDEMPOTENCY_KEY, Bilingual.of("it is given twice", "podano go dwa razy"));
        }
        return keys.isEmpty() ? null : keys.get(0);
    }

    public static Language language(HttpHeaders headers) {
        return Language.accepted(headers.getHeaderString(HttpHeaders.ACCEPT_LANGUAGE));
    }

    /** A link cannot set a header, so a route that pages link to may take the language as a parameter too. */
    public static Language language(@Nullable String tag, HttpHeaders headers) {
        return tag == null
                ? language(headers)
                : Arrays.stream(Language.values())
                        .filter(language -> language.tag().equals(tag))
                        .findFirst()
                        .orElseThrow(() -> Refusal.invalidParameter(
                                "language", Bilingual.of("it must be en or pl", "musi mieć wartość en albo pl")));
    }

    public static JsonNode json(InputStream body) throws IOException {
        return Json.read(Limits.read(body, Limits.BODY_BYTES));
    }

    public static boolean flag(String name, @Nullable String value, boolean otherwise) {
        if (value != null && !value.equals("true") && !value.equals("false")) {
            throw Refusal.invalidParameter(
                    name, Bilingual.of("it must be true or false", "musi mieć wartość true albo false"));
        }
        return value == null ? otherwise : value.equals("true");
    }

    public static Response send(Download file) {
        return Response.ok(file.bytes(), file.mediaType())
                .header(HttpHeaders.CONTENT_DISPOSITION, file.disposition())
                .build();
    }
}
