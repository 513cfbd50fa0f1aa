package allot.http;

import allot.base.Bilingual;
import allot.base.Refusal;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;

/** The server-wide limit on a request's body. Quarkus holds it too, but answers with no explanation. */
record BodySizeLimit(long bytes) {

    /** Netty has already refused a length that is not a number. */
    void check(HttpServerRequest request) {
        String length = request.getHeader("Content-Length");
        if (length != null && Long.parseLong(length) > bytes) {
            throw tooLarge();
        }
    }

    Future<Buffer> read(HttpServerRequest request) {
        check(request);
        Buffer body = Buffer.buffer();
        if (request.isEnded()) {
            return Future.succeededFuture(body);
        }
        Promise<Buffer> read = Promise.promise();
        request.handler(chunk -> {
                    if (body.length() + (long) chunk.length() > bytes) {
                        read.tryFail(tooLarge());
                    } else {
                        body.appendBuffer(chunk);
                    }
                })
                .exceptionHandler(read::tryFail)
                .endHandler(end -> read.tryComplete(body))
                .resume();
        return read.future();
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
