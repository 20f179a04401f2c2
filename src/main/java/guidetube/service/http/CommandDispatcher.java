package guidetube.service.http;

import guidetube.Require;
import guidetube.Text;
import guidetube.control.Ending;
import guidetube.control.Sensor;
import guidetube.procedure.Command;
import guidetube.service.Operation;
import guidetube.service.Service;
import guidetube.service.http.Refusal.Code;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes commands to the control loop, each id once, and remembers what came of them. */
final class CommandDispatcher {
    private static final String[] KEYS = {
        "id",
        "stamp",
        "command",
        "tube",
        "guide",
        "only",
        "angle_deg",
        "step_deg",
        "direction",
        "draft",
        "name",
        "reason",
        "tubes",
        "sensor",
        "minutes",
        "text"
    };
    /** Only a long list of retests is larger, and reading that is left to a worker. */
    private static final int SMALL_BYTES = 8 << 10;

    private static final double LARGEST_STEP_DEG = 10;

    enum Phase {
        RUNNING,
        DONE,
        DECLINED,
        HELD
    }

    record View(long id, String name, Phase state, @Nullable String reason) {
        static View of(Operation operation) {
            Ending ending = operation.ending();
            if (ending instanceof Ending.Declined declined) {
                return new View(operation.id(), operation.name(), Phase.DECLINED, declined.reason());
            } else if (ending instanceof Ending.Held held) {
                return new View(
                        operation.id(),
                        operation.name(),
                        Phase.HELD,
                        held.fault().cause());
            }
            return new View(operation.id(), operation.name(), ending == null ? Phase.RUNNING : Phase.DONE, null);
        }
    }

    private record Request(Fields body, List<ListedTube> tubes) {
        static Request parse(Buffer bytes) {
            Fields body = Fields.of(Json.parse(bytes), KEYS);
            return new Request(
                    body,
                    body.word("command", CommandName.class) == CommandName.ADD_RETESTS
                            ? Lists.tubesIn(body)
                            : List.of());
        }
    }

    private record Sent(CommandName verb, Future<Operation> answer) {}

    private final Service service;
    private final Overview overview;
    private final ControlLease control;
    private final StateStamps stamps;
    private final Drafts drafts;
    private final Workers workers;
    private final Map<String, Sent> sent = latest(ClientLimits.COMMAND_IDS);
    private final Map<Long, View> operations = latest(ClientLimits.OPERATIONS);
    private final Map<String, HeldJog> jogs = latest(16);

    CommandDispatcher(
            Service service,
            Overview overview,
            ControlLease control,
            StateStamps stamps,
            Drafts drafts,
            Workers workers) {
        this.service = service;
        this.overview = overview;
        this.control = control;
        this.stamps = stamps;
        this.drafts = drafts;
        this.workers = workers;
    }

    void mount(Routes routes) {
        routes.later(
                "POST /api/commands",
                call -> call.json()
                        .compose(bytes -> bytes.length() > SMALL_BYTES
                                ? workers.run(() -> Request.parse(bytes))
                                : Future.succeededFuture(Request.parse(bytes)))
                        .compose(request -> submit(request, control.require(call)))
                        .map(this::reply));
        routes.later("POST /api/jog", call -> call.fields("id", "held", "stamp").map(body -> renew(call, body)));
        routes.now(
                "GET /api/operations/{operation}",
                call -> Reply.json(
                        Optional.ofNullable(operations.get(call.address().whole("operation")))
                                .orElseThrow(() -> Code.NOT_FOUND.because(
                                        "that is not one of the latest " + ClientLimits.OPERATIONS + " operations"))));
    }

    /** Returns the latest that is known of the operation: its end can be heard before its start. */
    View remember(Operation operation) {
        return operations.merge(
                operation.id(), View.of(operation), (known, heard) -> known.state == Phase.RUNNING ? heard : known);
    }

    private Future<Operation> submit(Request request, String operator) {
        String id = request.body.text("id", ClientLimits.NAME_CHARS);
        CommandName verb = request.body.word("command", CommandName.class);
        Sent earlier = sent.get(id);
        if (earlier != null && earlier.verb != verb) {
            throw Code.DECLINED.because(
                    "this id was used for " + Text.word(earlier.verb) + "; each command needs its own");
        }
        if (earlier != null) {
            return earlier.answer;
        }
        long ticket = stamps.redeem(
                request.body.text("stamp", ClientLimits.NAME_CHARS),
                verb == CommandName.JOG_HELD ? StateStamps.JOG_LIFE_MS : StateStamps.COMMAND_LIFE_MS);
        overview.whyNot(verb).ifPresent(reason -> {
            throw Code.DECLINED.because(reason);
        });
        Future<Operation> answer = service.submit(command(verb, id, request, operator), ticket);
        sent.put(id, new Sent(verb, answer));
        return answer;
    }

    private Command command(CommandName verb, String id, Request request, String operator) {
        Fields body = request.body;
        return switch (verb) {
            case CALIBRATE -> Command.calibrate();
            case GO_TO -> Command.goTo(body.tube("tube"), body.word("guide", Guide.class));
            case CARRY_TO -> Command.carryTo(body.tube("tube"));
            case SWING_TO -> Command.swingTo(body.number("angle_deg"));
            case JOG_BY -> jogBy(body.number("step_deg"));
            case JOG_HELD -> jogHeld(id, body.whole("direction"));
            case EXTEND -> Command.extend();
            case RETRACT -> Command.retract();
            case PROBE -> Command.probe(body.tube("tube"), body.word("guide", Guide.class));
            case TEST_LIFT -> Command.testLift();
            case TRIM_ZERO -> Command.trimZero(body.tube("tube"));
            case RELEASE -> Command.release();
            case CHECK_POSITION -> Command.checkPosition();
            case SCAN -> Command.scan(body.guides("only"));
            case OPEN_JOB -> drafts.open(body.whole("draft"), body.textOrEmpty("name", ClientLimits.TITLE_CHARS));
            case CLEAR_FAULT -> Command.clearFault();
            case PAUSE -> Command.pause();
            case SKIP -> Command.skip(body.tube("tube"), body.text("reason", ClientLimits.TEXT_CHARS));
            case ADD_RETESTS -> Command.addRetests(request.tubes, body.textOrEmpty("reason", ClientLimits.TEXT_CHARS));
            case DECLARE_PROBES_CLEAR -> Command.declareProbesClear();
            case OVERRIDE ->
                Command.override(
                        body.word("sensor", Sensor.class),
                        operator,
                        body.text("reason", ClientLimits.TEXT_CHARS),
                        body.number("minutes"));
            case END_OVERRIDE -> Command.endOverride();
            // The prefix keeps a note from passing for a command or an answer.
            case NOTE -> Command.note("Note: " + body.text("text", ClientLimits.TEXT_CHARS));
        };
    }

    private static Command jogBy(double stepDeg) {
        Require.between("step_deg", stepDeg, -LARGEST_STEP_DEG, LARGEST_STEP_DEG);
        return Command.jogBy(stepDeg);
    }

    private Command jogHeld(String id, long direction) {
        if (direction != 1 && direction != -1) {
            throw Code.MALFORMED.because("direction must be 1 or -1");
        }
        return Command.jogWhile((int) direction, jog(id));
    }

    /** A release can overtake its command, which must then find the handle let go. */
    private HeldJog jog(String id) {
        return jogs.computeIfAbsent(id, key -> new HeldJog(System::nanoTime));
    }

    private Reply renew(ApiRequest call, Fields body) {
        control.require(call);
        HeldJog jog = jog(body.text("id", ClientLimits.NAME_CHARS));
        if (!body.flag("held")) {
            jog.release();
            return Reply.NOTHING;
        }
        stamps.redeem(body.text("stamp", ClientLimits.NAME_CHARS), StateStamps.JOG_LIFE_MS);
        if (!jog.renew()) {
            throw Code.DECLINED.because("the jog has ended; press the key again");
        }
        return Reply.NOTHING;
    }

    private Reply reply(Operation answered) {
        View operation = remember(answered);
        return switch (operation.state) {
            case RUNNING -> Reply.json(202, operation);
            case DONE, HELD -> Reply.json(operation);
            case DECLINED -> throw Code.DECLINED.because(String.valueOf(operation.reason));
        };
    }

    private static <K, V> Map<K, V> latest(int most) {
        return new LinkedHashMap<>() {
            @Override
            protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
                return size() > most;
            }
        };
    }
}
