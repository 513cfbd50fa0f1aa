package allot.http;

import allot.base.Bilingual;
import allot.base.Refusal;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

/**
 * Refuses an address that is not percent-encoded UTF-8. The server would read its letters as others, and a garbled
 * reference would stay in the log for good.
 */
@Singleton
class UrlEncodingFilter {
    private static final int BEFORE_AUTHENTICATION = AuthenticationFilter.PRIORITY + 5;

    void install(@Observes Filters filters) {
        filters.register(UrlEncodingFilter::check, BEFORE_AUTHENTICATION);
    }

    private static void check(RoutingContext context) {
        if (isReadable(context.request().uri())) {
            context.next();
            return;
        }
        Bilingual detail = Bilingual.of(
                "The address cannot be read. Percent-encode it as UTF-8: %%C3%%B3 for ó, %%25 for %%, %%7C for |.",
                "Nie można odczytać adresu. Zakoduj go procentowo w UTF-8: %%C3%%B3 zamiast ó, %%25 zamiast %%, %%7C zamiast |.");
        AccessDenied.withAProblem(context, new Refusal(Refusal.Reason.MALFORMED, "bad-request", detail));
    }

    private static boolean isReadable(String address) {
        try {
            String bytes = URLDecoder.decode(new URI(address).toString(), StandardCharsets.ISO_8859_1);
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes.getBytes(StandardCharsets.ISO_8859_1)));
            return address.chars().allMatch(c -> c < 128);
        } catch (URISyntaxException | IllegalArgumentException | CharacterCodingException unreadable) {
            return false;
        }
    }
}
