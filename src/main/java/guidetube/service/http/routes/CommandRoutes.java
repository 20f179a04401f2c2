package guidetube.service.http.routes;

import guidetube.accounts.Role;
import guidetube.application.Application;
import guidetube.application.CommandDispatcher;
import guidetube.application.OperationStatus.Phase;
import guidetube.control.Sensor;
import guidetube.journal.Entry;
import guidetube.journal.Probe;
import guidetube.journal.Provenance;
import guidetube.procedure.Command;
import guidetube.procedure.CommandName;
import guidetube.procedure.Instruction;
import guidetube.procedure.JobEdits;
import guidetube.service.http.transport.ApiRequest;
import guidetube.service.http.transport.ClientLimits;
import guidetube.service.http.transport.Fields;
import guidetube.service.http.transport.Json;
import guidetube.service.http.transport.Reply;
import guidetube.service.http.transport.Routes;
import guidetube.tool.Guide;
import guidetube.tubesheet.Examination;
import guidetube.tubesheet.ListedTube;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import java.util.List;

/** Turns the JSON of a command into a {@link Command}. */
final class CommandRoutes {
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
        "text",
        "job",
        "probe",
        "serial",
        "extent",
        "abandon",
        "undo"
    };
    /** Only a long list of retests is larger, and that is parsed on a worker. */
    private static final int SMALL_BYTES = 8 << 10;

    private record Parsed(Fields body, List<ListedTube> tubes) {
        static Parsed of(Buffer bytes) {
            Fields body = Fields.of(Json.parse(bytes), KEYS);
            return new Parsed(
                    body,
                    body.word("command", CommandName.class) == CommandName.ADD_RETESTS
                            ? Lists.tubesIn(body)
                            : List.of());
        }
    }

    private final Application application;
    private final CommandDispatcher commands;
    private final Provenance provenance;

    CommandRoutes(Application application, Provenance provenance) {
        this.provenance = provenance;
        this.application = application;
        commands = application.commands;
    }

    void mount(Routes routes) {
        routes.jsonLater(
                "POST /api/commands", request -> parse(request.body()).compose(parsed -> submit(request, parsed)));
        routes.json("POST /api/jog", this::jog);
        routes.now(
                "GET /api/operations/{operation}",
                request -> Reply.json(commands.operation(request.parameters().whole("operation"))));
    }

    private Future<Parsed> parse(Buffer bytes) {
        return bytes.length() > SMALL_BYTES
                ? application.workers.run(() -> Parsed.of(bytes))
                : Future.succeededFuture(Parsed.of(bytes));
    }

    private Future<Reply> submit(ApiRequest request, Parsed parsed) {
        CommandName name = parsed.body.word("command", CommandName.class);
        request.require(Role.neededFor(name));
        String operator = application.control.require(request.lease());
        CommandDispatcher.Envelope envelope = envelope(request, parsed.body);
        return commands.submit(envelope, name, () -> allowed(request, command(name, envelope.id(), parsed, operator)))
                .map(operation -> Reply.json(operation.state() == Phase.RUNNING ? 202 : 200, operation));
    }

    /** Opening a job must not be a way round the role that revises a tubesheet. */
    private Command allowed(ApiRequest request, Command command) {
        JobEdits.revisionImpliedBy(command.instruction(), application.overview.jobs(), provenance)
                .ifPresent(revision -> request.require(Role.neededFor(CommandName.REVISE_SHEET), revision));
        return command;
    }

    private Command command(CommandName name, String id, Parsed parsed, String operator) {
        Fields body = parsed.body;
        if (body.has("job") && name != CommandName.RESUME_JOB && name != CommandName.CLOSE_JOB) {
            commands.requireInHand(job(body));
        }
        return switch (name) {
            case CALIBRATE -> Command.calibrate();
            case GO_TO -> Command.goTo(body.tube("tube"), body.word("guide", Guide.class));
            case CARRY_TO -> Command.carryTo(body.tube("tube"));
            case WALK_TO_MOUNT -> Command.walkToMount();
            case FORGET_BAD_HOLDS -> Command.forgetBadHolds();
            case SWING_TO -> Command.swingTo(body.number("angle_deg"));
            case JOG_BY -> CommandDispatcher.jogStep(body.number("step_deg"));
            case JOG_HELD -> commands.heldJog(id, body.whole("direction"));
            case EXTEND -> Command.extend();
            case RETRACT -> Command.retract();
            case PROBE -> Command.probe(body.tube("tube"), body.word("guide", Guide.class));
            case FIT_PROBE ->
                Command.fitProbe(
                        body.word("guide", Guide.class),
                        new Probe(
                                body.text("probe", ClientLimits.NAME_CHARS),
                                body.textOrEmpty("serial", ClientLimits.NAME_CHARS)));
            case OPEN_GROUPS -> Command.openGroups(body.guides("only"));
            case CLOSE_GROUPS -> Command.closeGroups(body.guides("only"));
            case TEST_LIFT -> Command.testLift();
            case TRIM_ZERO -> Command.trimZero(body.tube("tube"));
            case RELEASE -> Command.release();
            case CHECK_POSITION -> Command.checkPosition();
            case SCAN -> Command.scan(body.guides("only"));
            case CHOOSE_GUIDES -> Command.of(new Instruction.ChooseGuides(Entry.GuidesChosen.of(body.guides("only"))));
            case OPEN_JOB ->
                application.drafts.openJob(body.whole("draft"), body.textOrEmpty("name", ClientLimits.TITLE_CHARS));
            case RESUME_JOB -> Command.resumeJob(job(body));
            case CLOSE_JOB -> Command.edit(new Entry.JobClosed(job(body), isSet(body, "abandon"), reason(body)));
            case CLEAR_FAULT -> Command.clearFault();
            case PAUSE -> Command.pause();
            case SKIP ->
                Command.edit(new Entry.TubeSkipped(
                        body.tube("tube"),
                        reason(body),
                        body.has("probe") || body.has("extent") ? examination(body) : null));
            case ADD_RETESTS -> Command.addRetests(parsed.tubes, body.textIfAny("reason", ClientLimits.TEXT_CHARS));
            case CANCEL_RETEST -> Command.edit(new Entry.RetestCancelled(examination(body), reason(body)));
            case MARK_PLUGGED ->
                Command.edit(new Entry.PlugMarked(body.tube("tube"), !isSet(body, "undo"), reason(body)));
            case REVISE_SHEET -> application.drafts.reviseSheet(body.whole("draft"), reason(body));
            case DECLARE_PROBES_CLEAR -> Command.declareProbesClear();
            case OVERRIDE ->
                Command.override(body.word("sensor", Sensor.class), operator, reason(body), body.number("minutes"));
            case END_OVERRIDE -> Command.endOverride();
            // The prefix keeps a note from passing for a command or an answer.
            case NOTE -> Command.note("Note: " + body.text("text", ClientLimits.TEXT_CHARS));
        };
    }

    private static int job(Fields body) {
        return body.whole("job", 1, Integer.MAX_VALUE);
    }

    private static String reason(Fields body) {
        return body.text("reason", ClientLimits.TEXT_CHARS);
    }

    private static boolean isSet(Fields body, String flag) {
        return body.has(flag) && body.flag(flag);
    }

    private static Examination examination(Fields body) {
        return new Examination(
                body.tube("tube"),
                body.textOrEmpty("probe", ClientLimits.TEXT_CHARS),
                body.textOrEmpty("extent", ClientLimits.TEXT_CHARS));
    }

    private Reply jog(ApiRequest request) {
        Fields body = request.fields("id", "held", "stamp");
        if (body.flag("held")) {
            commands.renewJog(envelope(request, body));
        } else {
            commands.releaseJog(request.lease(), body.text("id", ClientLimits.NAME_CHARS));
        }
        return Reply.NOTHING;
    }

    private static CommandDispatcher.Envelope envelope(ApiRequest request, Fields body) {
        return new CommandDispatcher.Envelope(
                request.lease(), body.text("id", ClientLimits.NAME_CHARS), body.text("stamp", ClientLimits.NAME_CHARS));
    }
}
