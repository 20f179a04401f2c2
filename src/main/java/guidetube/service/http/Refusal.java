package guidetube.service.http;

import guidetube.BadInputException;
import guidetube.control.Refused;
import guidetube.tubesheet.Problem;
import io.vertx.core.eventbus.ReplyException;
import io.vertx.core.eventbus.ReplyFailure;
import io.vertx.ext.web.RoutingContext;
import java.util.List;

/** Why a request is not served. Thrown by any route, and sent as JSON by the one failure handler. */
final class Refusal extends RuntimeException {
    enum Code {
        MALFORMED(400),
        NO_TOKEN(401),
        FOREIGN(403),
        NOT_FOUND(404),
        WRONG_METHOD(405),
        NO_CONTROL(409),
        CONTROL_HELD(409),
        STALE(409),
        DECLINED(409),
        TOO_LARGE(413),
        WRONG_TYPE(415),
        BAD_INPUT(422),
        INTERNAL(500),
        BUSY(503);

        final int status;

        Code(int status) {
            this.status = status;
        }

        Refusal because(String reason) {
            return new Refusal(this, reason, List.of());
        }
    }

    record View(Code code, String reason, List<Problem> problems) {}

    private static final System.Logger LOG = System.getLogger(Refusal.class.getName());

    final transient View view;

    private Refusal(Code code, String reason, List<Problem> problems) {
        super(reason, null, false, false);
        view = new View(code, reason, problems);
    }

    /** What a failed request comes to. The router's own failures have a status, and may have no cause. */
    static Refusal of(RoutingContext failed) {
        Throwable cause = failed.failure();
        if (cause instanceof Refusal refusal) {
            return refusal;
        } else if (cause instanceof BadInputException bad) {
            return new Refusal(Code.BAD_INPUT, String.valueOf(bad.getMessage()), Problem.in(bad));
        } else if (cause instanceof Refused refused) {
            return Code.DECLINED.because(String.valueOf(refused.getMessage()));
        } else if (cause instanceof ReplyException reply && reply.failureType() == ReplyFailure.TIMEOUT) {
            return Code.BUSY.because("the service did not answer in time; look at the state before you try again");
        }
        return switch (failed.statusCode()) {
            case 400 -> Code.MALFORMED.because("the request's address cannot be read");
            case 404 -> Code.NOT_FOUND.because("there is no such route; /openapi.yaml lists them");
            case 405 ->
                Code.WRONG_METHOD.because(
                        "this route does not take " + failed.request().method());
            default -> {
                LOG.log(System.Logger.Level.ERROR, "A request failed", cause);
                yield Code.INTERNAL.because("this is a defect in guidetube: keep the service's log");
            }
        };
    }
}
