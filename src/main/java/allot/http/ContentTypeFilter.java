package allot.http;

import allot.base.Bilingual;
import allot.base.Refusal;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Looks at how a request's body is written before the framework chooses a method by it. */
public class ContentTypeFilter {
    public static final String PRICES_IMPORT = "/api/v1/imports/prices";

    private static final Pattern COMPRESSED = Pattern.compile("(?i)\\b(gzip|deflate|br|zstd|compress)\\b");

    @ServerRequestFilter(preMatching = true)
    void settle(ContainerRequestContext context, HttpServerRequest request) {
        String encoding = request.getHeader(HttpHeaders.CONTENT_ENCODING);
        if (encoding != null && COMPRESSED.matcher(encoding).find()) {
            throw new Refusal(
                    Refusal.Reason.UNSUPPORTED,
                    "unsupported-media-type",
                    Bilingual.of(
                            "Send the body uncompressed, without Content-Encoding.",
                            "Wyślij treść bez kompresji i bez nagłówka Content-Encoding."));
        }
        String given = request.getHeader(HttpHeaders.CONTENT_TYPE);
        MediaType type = given == null || given.isBlank() ? MediaType.WILDCARD_TYPE : parsed(given);
        // A file without a type would otherwise be taken for a form of several.
        if (type.isWildcardType() && context.getUriInfo().getPath().startsWith(PRICES_IMPORT)) {
            request.headers().set(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_OCTET_STREAM);
            context.getHeaders().putSingle(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_OCTET_STREAM);
        }
    }

    private static MediaType parsed(String header) {
        try {
            return MediaType.valueOf(header);
        } catch (IllegalArgumentException e) {
            throw new Refusal(
                    Refusal.Reason.MALFORMED,
                    "bad-request",
                    Bilingual.of("Content-Type is not a media type.", "Nagłówek Content-Type nie podaje typu treści."));
        }
    }
}
