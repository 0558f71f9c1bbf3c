package org.queuebook.server.http.exchange;

import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.JavaMemory;
import org.queuebook.failure.QueuebookException;
import org.queuebook.server.json.Answers;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns whatever ends a request early into a reply in the one error form. */
public final class Failures {
    private static final Logger LOG = LoggerFactory.getLogger(Failures.class);
    private static final String PLAIN = "queuebook.plain-failures";

    private Failures() {}

    /** Has a failure of this request answered with its message alone, in place of JSON. */
    public static void inPlainText(Context context) {
        context.attribute(PLAIN, true);
    }

    public static void reply(Throwable thrown, Context context) {
        Refusal refusal = refusal(thrown);
        context.status(refusal.status());
        if (refusal.status() == HttpStatus.TOO_MANY_REQUESTS) {
            context.header("Retry-After", "5");
        }
        if (context.attribute(PLAIN) != null) {
            Replies.text(context, refusal.failure().getMessage());
        } else {
            Replies.json(context, json -> Answers.write(json, refusal.failure()));
        }
    }

    /** What to tell the caller. A fault of our own goes to the log, and only its existence to the caller. */
    public static Refusal refusal(Throwable thrown) {
        if (thrown instanceof Refusal refusal) {
            return refusal;
        }
        if (thrown instanceof QueuebookException failure) {
            return Refusal.of(failure);
        }
        if (thrown instanceof OutOfMemoryError error) {
            return Refusal.of(outOfMemory(error));
        }
        if (thrown instanceof HttpResponseException rejected && rejected.getStatus() < 500) {
            return rejection(rejected.getStatus(), rejected.getMessage());
        }
        LOG.error("A request met a fault in Queuebook", thrown);
        return fault();
    }

    /** A request that the HTTP libraries turned away before it reached a route. */
    public static Refusal rejection(int status, @Nullable String reason) {
        HttpStatus known = HttpStatus.forStatus(status);
        return switch (known) {
            case NOT_FOUND -> noSuchRoute();
            case URI_TOO_LONG, REQUEST_HEADER_FIELDS_TOO_LARGE ->
                new Refusal(
                        known,
                        QueuebookException.tooLarge("the address and headers of a request are limited to "
                                + Limits.size(Limits.HEAD_BYTES) + "; send long lists to POST /v1/batch"));
            case INTERNAL_SERVER_ERROR -> fault();
            default ->
                new Refusal(
                        known.isClientError() ? known : HttpStatus.BAD_REQUEST,
                        QueuebookException.invalid("the request is not well-formed HTTP/1.1 ("
                                + (reason == null ? known.getMessage() : reason)
                                + "); check how the address and the headers are written"));
        };
    }

    public static Refusal noSuchRoute() {
        return Refusal.notFound(QueuebookException.unknown("there is no such route; calls look like"
                + " /v1/erlang_b?load=8&servers=10, and /openapi.json lists them all"));
    }

    public static QueuebookException outOfMemory(OutOfMemoryError error) {
        return QueuebookException.tooLarge("the service ran out of memory; try smaller inputs, or start it again, and "
                        + JavaMemory.allowMore())
                .causedBy(error);
    }

    private static Refusal fault() {
        return new Refusal(
                HttpStatus.INTERNAL_SERVER_ERROR,
                QueuebookException.noAnswer(
                        "Queuebook met a fault of its own; please report it, with what the service's window shows"));
    }
}
