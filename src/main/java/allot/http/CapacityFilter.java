package allot.http;

import allot.capacity.Capacity;
import allot.capacity.Transfers;
import allot.capacity.Weight;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.commons.io.output.ProxyOutputStream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Charges every route for its body before it runs, and for its answer until the caller has read it. */
class CapacityFilter {
    /** A batch goes to disk as it comes, and is charged line by line. */
    private static final Pattern STREAMED = Pattern.compile("/api/.*/batch/?");

    private static final Pattern CHOSEN_FILE = Pattern.compile("filename=\"[^\"]");

    /** JSON may begin with a byte-order mark. */
    private static final Pattern JSON_OR_FIELDS = Pattern.compile("\\W{0,64}?[{\\[]|[\\w.%-]{1,64}=");

    /** A smaller answer is handed to the server whole, which needs no thread to send it. */
    private static final int LARGE_ANSWER_BYTES = 256 * 1024;

    private static final int PART_BYTES = 64 * 1024;

    /** Response filters run from the highest number down, and this one must see the answer as it will be sent. */
    private static final int LAST = 0;

    private final Transfers transfers;
    private final RequestPermit permit;

    CapacityFilter(Transfers transfers, RequestPermit permit) {
        this.transfers = transfers;
        this.permit = permit;
    }

    /** Whether the route reads the body as it comes, rather than finding it taken in. */
    static boolean isStreamed(RoutingContext exchange) {
        HttpServerRequest request = exchange.request();
        return STREAMED.matcher(exchange.normalizedPath()).matches()
                || (!CsrfFilter.isSafe(request) && !BodySizeLimit.canBeTakenIn(request));
    }

    @ServerRequestFilter
    void chargeBody(ContainerRequestContext request, RoutingContext exchange) {
        if (!isStreamed(exchange)) {
            if (!exchange.body().isEmpty()) {
                permit.get().growTo(weight(exchange.body().asString(StandardCharsets.ISO_8859_1.name())));
            }
        } else if (!exchange.body().available()) {
            Transfers.Transfer transfer = permit.closing(transfers.open());
            transfer.hold(0);
            request.setEntityStream(paced(request.getEntityStream(), transfer));
        }
    }

    @ServerResponseFilter(priority = LAST)
    void chargeAnswer(ContainerResponseContext response, RoutingContext exchange) {
        Object entity = response.getEntity();
        if (entity instanceof StreamingOutput streamed) {
            Transfers.Transfer transfer = permit.closing(transfers.open());
            transfer.hold(0);
            stream(response, streamed, transfer, exchange);
        } else if (entity instanceof byte[] bytes && bytes.length > LARGE_ANSWER_BYTES) {
            send(response, bytes, exchange);
        } else if (entity instanceof String page && page.length() > LARGE_ANSWER_BYTES) {
            send(response, page.getBytes(StandardCharsets.UTF_8), exchange);
        }
    }

    /** By what the body is, since most routes take it whatever its Content-Type says. */
    static Weight weight(String body) {
        boolean isFile = body.startsWith("--")
                ? CHOSEN_FILE.matcher(body).find()
                : !JSON_OR_FIELDS.matcher(body).lookingAt();
        return isFile ? Weight.ofFile(body.length()) : Weight.ofText(body);
    }

    /** The work is done, so its room goes to the next in the queue, unless the answer has no other. */
    private void send(ContainerResponseContext response, byte[] bytes, RoutingContext exchange) {
        Transfers.Transfer transfer = permit.closing(transfers.open());
        Capacity.Permit work = permit.get();
        if (transfer.tryToHold(bytes.length)) {
            work.close();
        } else if (!work.isLarge()) {
            return;
        }
        response.getHeaders().putSingle(HttpHeaders.CONTENT_LENGTH, bytes.length);
        stream(response, out -> out.write(bytes), transfer, exchange);
    }

    private static void stream(
            ContainerResponseContext response,
            StreamingOutput answer,
            Transfers.Transfer transfer,
            RoutingContext exchange) {
        StreamingOutput watched = out -> {
            try {
                answer.write(paced(out, transfer));
            } catch (IOException callerHasGone) {
                exchange.response().reset();
            }
        };
        response.setEntity(watched, response.getEntityAnnotations(), response.getMediaType());
    }

    private static InputStream paced(InputStream body, Transfers.Transfer transfer) {
        return new ProxyInputStream(body) {
            @Override
            public int read(byte[] bytes, int from, int most) throws IOException {
                try {
                    int read = transfer.blocking(() -> in.read(bytes, from, most));
                    if (read < 0) {
                        transfer.close();
                    }
                    return read;
                } catch (IOException failure) {
                    if (transfer.isCutOff()) {
                        throw Transfers.tooSlow();
                    }
                    throw failure;
                }
            }
        };
    }

    private static OutputStream paced(OutputStream answer, Transfers.Transfer transfer) {
        return new ProxyOutputStream(answer) {
            @Override
            public void write(int one) throws IOException {
                write(new byte[] {(byte) one});
            }

            @Override
            public void write(byte[] bytes) throws IOException {
                write(bytes, 0, bytes.length);
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                for (int sent = 0; sent < length; sent += PART_BYTES) {
                    int start = from + sent;
                    int part = Math.min(PART_BYTES, length - sent);
                    transfer.blocking(() -> {
                        out.write(bytes, start, part);
                        return part;
                    });
                }
            }

            @Override
            public void flush() throws IOException {
                transfer.blocking(() -> {
                    out.flush();
                    return 0;
                });
            }
        };
    }
}
