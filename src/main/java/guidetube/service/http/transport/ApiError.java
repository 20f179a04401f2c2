package guidetube.service.http.transport;

import guidetube.BadInputException;
import guidetube.Internal;
import guidetube.control.RefusalCode;
import guidetube.control.Refused;
import guidetube.tubesheet.Problem;
import io.vertx.core.eventbus.ReplyException;
import io.vertx.core.eventbus.ReplyFailure;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Why a request is not served. Thrown by any route, and sent as JSON by the one failure handler. */
@Internal
public final class ApiError extends RuntimeException {
    public enum Code {
        MALFORMED(400),
        NO_TOKEN(401),
        NOT_SIGNED_IN(401),
        FOREIGN(403),
        FORBIDDEN(403),
        NOT_FOUND(404),
        WRONG_METHOD(405),
        NO_CONTROL(409),
        CONTROL_HELD(409),
        STALE(409),
        DECLINED(409),
        TOO_LARGE(413),
        WRONG_TYPE(415),
        BAD_INPUT(422),
        TOO_MANY_TRIES(429),
        INTERNAL(500),
        BUSY(503);

        public final int status;

        Code(int status) {
            this.status = status;
        }

        public ApiError because(String reason) {
            return new ApiError(new View(this, reason, List.of(), null, Map.of()));
        }
    }

    /** The Refusal of openapi.yaml, which says what each field means. */
    public record View(
            Code code,
            String reason,
            List<Problem> problems,
            @Nullable RefusalCode cause,
            Map<String, Object> data) {}

    private static final Logger LOG = LoggerFactory.getLogger(ApiError.class);

    public final transient View view;

    private ApiError(View view) {
        super(view.reason, null, false, false);
        this.view = view;
    }

    /** The error for a failed request. The router's own failures have a status, and may have no cause. */
    public static ApiError of(RoutingContext failed) {
        Throwable cause = failed.failure();
        if (cause instanceof ApiError error) {
            return error;
        } else if (cause instanceof BadInputException bad) {
            return new ApiError(
                    new View(Code.BAD_INPUT, String.valueOf(bad.getMessage()), Problem.in(bad), null, Map.of()));
        } else if (cause instanceof Refused refused) {
            return new ApiError(new View(
                    codeFor(refused.code()),
                    String.valueOf(refused.getMessage()),
                    List.of(),
                    refused.code(),
                    refused.data()));
        } else if (cause instanceof ReplyException reply && reply.failureType() == ReplyFailure.TIMEOUT) {
            return Code.BUSY.because("the service did not answer in time; look at the state before you try again");
        }
        return switch (failed.statusCode()) {
            // BodyHandler leaves the status at 200 when the connection breaks.
            case 200 -> Code.MALFORMED.because("the body was cut short");
            case 400 -> Code.MALFORMED.because("the request cannot be read");
            case 413 ->
                Code.TOO_LARGE.because("the body is larger than the limit of "
                        + (failed.<Integer>get(Routes.BODY_LIMIT) >> 20) + " MiB");
            case 417 -> Code.MALFORMED.because("the Expect header must be 100-continue");
            case 404 -> Code.NOT_FOUND.because("there is no such route; /openapi.yaml lists them");
            case 405 ->
                Code.WRONG_METHOD.because(
                        "this route does not take " + failed.request().method());
            default -> {
                LOG.error(
                        "{} {} failed",
                        failed.request().method(),
                        failed.request().path(),
                        cause);
                yield Code.INTERNAL.because("this is a defect in guidetube: keep the service's log");
            }
        };
    }

    private static Code codeFor(RefusalCode refusal) {
        return switch (refusal) {
            case INVALID -> Code.MALFORMED;
            case NOT_FOUND -> Code.NOT_FOUND;
            case OVERLOADED -> Code.BUSY;
            case NO_CONTROL -> Code.NO_CONTROL;
            case CONTROL_HELD -> Code.CONTROL_HELD;
            case SERVICE_RESTARTED, STOPPED_SINCE_SENT, STATE_TOO_OLD -> Code.STALE;
            default -> Code.DECLINED;
        };
    }
}
