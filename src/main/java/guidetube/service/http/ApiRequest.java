package guidetube.service.http;

import guidetube.service.http.Refusal.Code;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One request, as a route sees it. */
final class ApiRequest {
    final RoutingContext routing;

    ApiRequest(RoutingContext routing) {
        this.routing = routing;
    }

    /** The parameters of the path and the query. */
    Fields address() {
        return Fields.ofAddress(routing);
    }

    @Nullable
    String lease() {
        return routing.request().getHeader("Guidetube-Lease");
    }

    Future<Fields> fields(String... known) {
        return json().map(body -> Fields.of(Json.parse(body), known));
    }

    Future<Buffer> json() {
        requireType(Json.TYPE);
        return body(ClientLimits.JSON_BYTES);
    }

    Future<Buffer> file() {
        requireType("application/octet-stream");
        return body(ClientLimits.FILE_BYTES);
    }

    /** A body that declares too great a length is refused before any of it is read. */
    Future<Buffer> body(int mostBytes) {
        HttpServerRequest request = routing.request();
        Refusal tooLarge = Code.TOO_LARGE.because("the body is larger than the limit of " + (mostBytes >> 20) + " MiB");
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        if (length != null && Long.parseLong(length) > mostBytes) {
            throw tooLarge;
        }
        if (request.isEnded()) {
            return Future.succeededFuture(Buffer.buffer());
        }
        if ("100-continue".equalsIgnoreCase(request.getHeader(HttpHeaders.EXPECT))) {
            request.response().writeContinue();
        }
        Promise<Buffer> whole = Promise.promise();
        Buffer body = Buffer.buffer();
        request.handler(chunk -> {
            if (body.length() + chunk.length() > mostBytes) {
                whole.tryFail(tooLarge);
            } else {
                body.appendBuffer(chunk);
            }
        });
        request.endHandler(end -> whole.tryComplete(body));
        request.exceptionHandler(cut -> whole.tryFail(Code.MALFORMED.because("the body was cut short")));
        request.resume();
        return whole.future();
    }

    /** No form or plain fetch of another site can send these types: the browser asks first, and nothing here agrees. */
    private void requireType(String type) {
        String given = Objects.requireNonNullElse(routing.request().getHeader(HttpHeaders.CONTENT_TYPE), "");
        if (!given.replaceFirst(";.*", "").strip().equalsIgnoreCase(type)) {
            throw Code.WRONG_TYPE.because("the Content-Type must be " + type);
        }
    }
}
