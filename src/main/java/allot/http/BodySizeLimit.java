package allot.http;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.capacity.Transfers;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.impl.RoutingContextInternal;

/**
 * The server-wide limits on a request's body: its length, the room that it takes and the time that it may take to
 * come. Quarkus holds the first too, but answers with no explanation.
 */
record BodySizeLimit(long bytes, Transfers transfers) {
    /** Up to this, a body needs no room among the transfers, so that large ones cannot keep it out. */
    private static final int SMALL_BYTES = 64 * 1024;

    void check(HttpServerRequest request) {
        if (statedLength(request) > bytes) {
            throw tooLarge();
        }
    }

    /**
     * Quarkus pauses each request that it routes, and an HTTP/2 request that has ended cannot be paused. So its body is
     * taken in only up to the stated length, and one of no stated length is left for the route to read.
     */
    static boolean canBeTakenIn(HttpServerRequest request) {
        return !mustNotEnd(request) || statedLength(request) > 0;
    }

    /**
     * Takes the body in with no thread waiting for it, and leaves it on the context, where the route finds it as if it
     * were still unread.
     */
    Future<Buffer> read(RoutingContext context) {
        HttpServerRequest request = context.request();
        check(request);
        if (context.body().buffer() != null) {
            return Future.succeededFuture(context.body().buffer());
        }
        if (request.isEnded() || !canBeTakenIn(request)) {
            return Future.succeededFuture(Buffer.buffer());
        }
        if (request.headers().contains(HttpHeaders.EXPECT, HttpHeaders.CONTINUE, true)) {
            request.headers().remove(HttpHeaders.EXPECT);
            context.response().writeContinue();
        }
        Transfers.Transfer transfer = transfers.open();
        context.addEndHandler(ended -> transfer.close());
        return receive(context, transfer).map(body -> {
            ((RoutingContextInternal) context).setBody(body);
            return body;
        });
    }

    private Future<Buffer> receive(RoutingContext context, Transfers.Transfer transfer) {
        HttpServerRequest request = context.request();
        Buffer body = Buffer.buffer();
        Promise<Buffer> read = Promise.promise();
        Context loop = context.vertx().getOrCreateContext();
        Runnable giveUp = () -> loop.runOnContext(now -> {
            if (!read.future().isComplete()) {
                context.addEndHandler(answered -> request.connection().close());
                read.fail(Transfers.tooSlow());
            }
        });
        transfer.await(giveUp);
        request.handler(chunk -> {
                    try {
                        makeRoom(transfer, body.length() + (long) chunk.length());
                        body.appendBuffer(chunk);
                        transfer.moved(chunk.length());
                        transfer.await(giveUp);
                        if (mustNotEnd(request) && body.length() == statedLength(request)) {
                            request.pause();
                            read.tryComplete(body);
                        }
                    } catch (Refusal refusal) {
                        read.tryFail(refusal);
                    }
                })
                .exceptionHandler(read::tryFail)
                .endHandler(end -> read.tryComplete(body))
                .resume();
        return read.future().andThen(done -> transfer.moved(0));
    }

    private static boolean mustNotEnd(HttpServerRequest request) {
        return request.version() == HttpVersion.HTTP_2;
    }

    /** Negative where none is stated. Netty has already refused one that is not a number. */
    private static long statedLength(HttpServerRequest request) {
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        return length == null ? -1 : Long.parseLong(length);
    }

    private void makeRoom(Transfers.Transfer transfer, long length) {
        if (length > bytes) {
            throw tooLarge();
        }
        if (length > SMALL_BYTES) {
            // The route reads from a copy.
            transfer.hold(2 * length);
        }
    }

    private Refusal tooLarge() {
        return new Refusal(
                Refusal.Reason.TOO_LARGE,
                "too-large",
                Bilingual.of(
                        "No request may be longer than %s bytes.",
                        "Limit długości każdego żądania w bajtach wynosi %s.",
                        Bilingual.in(language -> language.number(bytes))));
    }
}
