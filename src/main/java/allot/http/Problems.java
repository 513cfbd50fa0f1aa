package allot.http;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import allot.base.Refusal;
import allot.base.Refusal.Reason;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.logging.Log;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.Arrays;
import java.util.Set;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.handlers.FormBodyHandler;

/** Every error as an RFC 9457 problem with a stable code. */
public class Problems {
    public static final String MEDIA_TYPE = "application/problem+json";

    private final AllowedMethods routes;

    Problems(AllowedMethods routes) {
        this.routes = routes;
    }

    @ServerExceptionMapper
    Response refused(Refusal refusal, HttpHeaders headers) {
        return problem(status(refusal.reason()), refusal, headers);
    }

    @ServerExceptionMapper
    Response unrouted(WebApplicationException exception, Request request, UriInfo uri, HttpHeaders headers) {
        int status = exception.getResponse().getStatus();
        Set<String> verbs = routes.verbsAt(uri.getPath());
        // Where the paths of two classes overlap, the framework takes a wrong method for a wrong address.
        if (status == 405 || (status == 404 && !verbs.isEmpty() && !verbs.contains(request.getMethod()))) {
            Bilingual detail = Bilingual.of(
                    "This address takes only: %s.", "Ten adres przyjmuje tylko: %s.", String.join(", ", verbs));
            return Response.fromResponse(
                            problem(405, new Refusal(Reason.MALFORMED, "method-not-allowed", detail), headers))
                    .allow(verbs)
                    .build();
        }
        Refusal refusal =
                switch (status) {
                    case 404 ->
                        new Refusal(
                                Reason.UNKNOWN,
                                "unknown-route",
                                Bilingual.of("There is nothing at this address.", "Pod tym adresem nic nie ma."));

                    case 406, 415 ->
                        new Refusal(
                                Reason.UNSUPPORTED,
                                "unsupported-media-type",
                                Bilingual.of(
                                        "This address does not use the media type in %s.",
                                        "Ten adres nie obsługuje typu treści z nagłówka %s.",
                                        status == 406 ? HttpHeaders.ACCEPT : HttpHeaders.CONTENT_TYPE));
                    default ->
                        new Refusal(
                                Reason.MALFORMED,
                                "bad-request",
                                Bilingual.of("The request cannot be read.", "Nie można odczytać żądania."));
                };
        return problem(status, refusal, headers);
    }

    /** An exception's message may quote facts, so only its class and place go to the application log. */
    @ServerExceptionMapper
    Response failed(Exception exception, HttpHeaders headers, RoutingContext exchange) {
        if (exchange.response().closed() && ExceptionUtils.indexOfType(exception, IOException.class) >= 0) {
            // The caller has gone, which is no fault of the service, and nobody will read this.
            return Response.status(Response.Status.BAD_REQUEST).build();
        }
        if (isOfTheDisk(exception)) {
            Log.errorf("The temporary folder %s is full or cannot be written.", System.getProperty("java.io.tmpdir"));
            Bilingual detail = Bilingual.of(
                    "The service has no room on its disk for this request, and has done nothing. Try again later.",
                    "Usługa nie ma na dysku miejsca na to żądanie i niczego nie wykonała. Spróbuj ponownie później.");
            return refused(new Refusal(Reason.UNAVAILABLE, "storage-unavailable", detail), headers);
        }
        if (isUnreadableForm(exception)) {
            Bilingual detail = Bilingual.of(
                    "The form is cut short, wrongly encoded, or does not keep to its boundary.",
                    "Formularz jest niepełny, błędnie zakodowany albo nie zgadza się z podanym separatorem.");
            return problem(400, new Refusal(Reason.MALFORMED, "bad-request", detail), headers);
        }
        Log.errorf(
                "%s at %s",
                exception.getClass().getName(),
                Arrays.stream(exception.getStackTrace()).limit(12).toList());
        Bilingual detail = Bilingual.of(
                "Allot failed; its log says where.",
                "Wystąpił błąd programu Allot; jego miejsce wskazuje dziennik aplikacji.");
        return problem(500, new Refusal(Reason.UNAVAILABLE, "internal-error", detail), headers);
    }

    /** A full disk has no exception of its own, and its message is in the system's language. Requests write only temporary files. */
    static boolean isOfTheDisk(Exception exception) {
        return ExceptionUtils.getThrowableList(exception).stream()
                .filter(IOException.class::isInstance)
                .anyMatch(cause -> cause instanceof FileSystemException
                        || Arrays.stream(cause.getStackTrace())
                                .limit(1)
                                .anyMatch(frame -> frame.getClassName().contains("File")));
    }

    /** The form parsers have no exception of their own. They wrap a failure of the disk, which is not the sender's. */
    private static boolean isUnreadableForm(Exception exception) {
        return !(exception.getCause() instanceof IOException)
                && Arrays.stream(exception.getStackTrace())
                        .anyMatch(frame -> frame.getClassName().startsWith(FormBodyHandler.class.getName()));
    }

    public static int status(Reason reason) {
        return switch (reason) {
            case MALFORMED -> 400;
            case UNAUTHENTICATED -> 401;
            case FORBIDDEN -> 403;
            case UNKNOWN -> 404;
            case CONFLICT -> 409;
            case STALE -> 412;
            case TOO_LARGE -> 413;
            case UNSUPPORTED -> 415;
            case INVALID -> 422;
            case UNAVAILABLE -> 503;
        };
    }

    public static ObjectNode document(int status, Refusal refusal, Language language) {
        return Json.object()
                .put("type", "urn:allot:problem:" + refusal.code())
                .put(
                        "title",
                        Character.toUpperCase(refusal.code().charAt(0))
                                + refusal.code().substring(1).replace('-', ' '))
                .put("status", status)
                .setAll(refusal.toJson(language));
    }

    private static Response problem(int status, Refusal refusal, HttpHeaders headers) {
        Language language = Requests.language(headers);
        return Response.status(status)
                .type(MEDIA_TYPE)
                .header(HttpHeaders.CONTENT_LANGUAGE, language.tag())
                .header(HttpHeaders.RETRY_AFTER, status == 503 ? 1 : null)
                .entity(Json.bytes(document(status, refusal, language)))
                .build();
    }
}
