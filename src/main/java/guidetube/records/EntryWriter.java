package guidetube.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import guidetube.journal.Entry;
import guidetube.journal.EntryType;
import guidetube.journal.ErrorModel;
import guidetube.journal.MountCalibration;
import guidetube.journal.Probe;
import guidetube.tool.Gauge;
import guidetube.tubesheet.Examination;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.SheetIdentity;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.util.List;
import java.util.function.Function;

/** Entries as stored. Every name is spelt out here and in {@link EntryReader}, so that no refactoring changes one. */
final class EntryWriter {
    private EntryWriter() {}

    static String json(Entry entry) {
        ObjectNode json = switch (EntryType.of(entry)) {
            case JOB_OPENED -> job((Entry.JobOpened) entry);
            case RETESTS_ADDED -> retests((Entry.RetestsAdded) entry);
            case TUBE_SKIPPED -> skip((Entry.TubeSkipped) entry);
            case JOB_RESUMED -> object().put("job", ((Entry.JobResumed) entry).job());
            case JOB_CLOSED -> closing((Entry.JobClosed) entry);
            case RETEST_CANCELLED -> cancellation((Entry.RetestCancelled) entry);
            case SHEET_REVISED -> revision((Entry.SheetRevised) entry);
            case PLUG_MARKED -> plug((Entry.PlugMarked) entry);
            case GUIDES_CHOSEN -> choice((Entry.GuidesChosen) entry);
            case PROBE_FITTED -> fitting((Entry.ProbeFitted) entry);
            case GROUP_OPENED -> group((Entry.GroupOpened) entry);
            case GROUP_ENDED -> groupEnd((Entry.GroupEnded) entry);
            case CALIBRATED -> calibration(((Entry.Calibrated) entry).calibration());
            case VISIT_STARTED -> start((Entry.VisitStarted) entry);
            case VISIT_ENDED -> end((Entry.VisitEnded) entry);
            case POSITION_CHECKED -> check((Entry.PositionChecked) entry);
            case CONTINUITY_LOST -> object().put("cause", ((Entry.ContinuityLost) entry).cause());
            case FAULTED -> fault((Entry.Faulted) entry);
            case OVERRIDE_GRANTED -> grant((Entry.OverrideGranted) entry);
            case OPERATOR_ACTED -> action((Entry.OperatorActed) entry);
            case STARTED -> started((Entry.Started) entry);
            case GRIP_FAILED -> id(((Entry.GripFailed) entry).tube());
            case HOLDS_FORGOTTEN -> object();
            case SHUT_DOWN -> object().put("failure", ((Entry.ShutDown) entry).failure());
            case PEER_CHANGED -> peer((Entry.PeerChanged) entry);
            case MANIPULATOR_MOVE -> move((Entry.ManipulatorMove) entry);
            case WARNED -> object().put("warning", ((Entry.Warned) entry).warning());
        };
        return json.toString();
    }

    private static ObjectNode action(Entry.OperatorActed acted) {
        return object().put("action", acted.action())
                .put("stage", StoredNames.of(acted.stage()))
                .put("reason", acted.reason());
    }

    private static ObjectNode started(Entry.Started started) {
        ObjectNode json = object().put("version", started.version()).put("commit", started.commit());
        started.settings().forEach(json.putObject("settings")::put);
        started.files().forEach(json.putObject("files")::put);
        return json;
    }

    private static ObjectNode peer(Entry.PeerChanged peer) {
        return object().put("role", peer.role())
                .put("name", peer.name())
                .put("present", peer.present())
                .put("report", peer.report());
    }

    private static ObjectNode move(Entry.ManipulatorMove move) {
        return id(move.tube())
                .put("heading_deg", move.headingDeg())
                .put("step", move.step())
                .put("stage", StoredNames.of(move.stage()));
    }

    private static ObjectNode retests(Entry.RetestsAdded retests) {
        return object().put("reason", retests.reason())
                .put("by_tube", retests.byTube())
                .set("tubes", array(retests.tubes(), EntryWriter::listed));
    }

    private static ObjectNode skip(Entry.TubeSkipped skip) {
        return (skip.only() == null ? id(skip.tube()) : examination(skip.only())).put("reason", skip.reason());
    }

    private static ObjectNode closing(Entry.JobClosed closed) {
        return object().put("job", closed.job())
                .put("abandoned", closed.abandoned())
                .put("reason", closed.reason());
    }

    private static ObjectNode cancellation(Entry.RetestCancelled cancelled) {
        return examination(cancelled.examination()).put("reason", cancelled.reason());
    }

    private static ObjectNode revision(Entry.SheetRevised revised) {
        return object().put("reason", revised.reason()).set("sheet", sheet(revised.sheet()));
    }

    private static ObjectNode plug(Entry.PlugMarked mark) {
        return id(mark.tube()).put("plugged", mark.plugged()).put("reason", mark.reason());
    }

    private static ObjectNode choice(Entry.GuidesChosen chosen) {
        return chosen.only() == null ? object() : object().put("guide", StoredNames.of(chosen.only()));
    }

    private static ObjectNode fitting(Entry.ProbeFitted fitted) {
        return object().put("guide", StoredNames.of(fitted.guide())).set("probe", probe(fitted.probe()));
    }

    private static ObjectNode group(Entry.GroupOpened opened) {
        return object().put("group", opened.group())
                .put("guide", StoredNames.of(opened.guide()))
                .put("label", opened.label())
                .put("limit_ms", opened.limit().toMillis());
    }

    private static ObjectNode groupEnd(Entry.GroupEnded ended) {
        return object().put("group", ended.group())
                .put("state", StoredNames.of(ended.state()))
                .put("note", ended.note());
    }

    private static ObjectNode probe(Probe probe) {
        return object().put("type", probe.type()).put("serial", probe.serial());
    }

    private static ObjectNode examination(Examination examination) {
        return id(examination.tube()).put("probe", examination.probe()).put("extent", examination.extent());
    }

    private static ObjectNode end(Entry.VisitEnded end) {
        return object().put("visit", end.visit())
                .put("outcome", StoredNames.of(end.outcome()))
                .put("note", end.note())
                .put("group", end.group())
                .put("extent", end.extent());
    }

    private static ObjectNode check(Entry.PositionChecked check) {
        return object().put("passed", check.passed())
                .put("all_jobs", check.allJobs())
                .set("sightings", array(check.sightings(), EntryWriter::sighting));
    }

    private static ObjectNode fault(Entry.Faulted fault) {
        return object().put("kind", fault.kind()).put("cause", fault.cause()).put("next_step", fault.nextStep());
    }

    private static ObjectNode grant(Entry.OverrideGranted grant) {
        return object().put("sensor", grant.sensor())
                .put("name", grant.name())
                .put("reason", grant.reason())
                .put("minutes", grant.minutes())
                .set("visits", array(grant.visits(), JsonNodeFactory.instance::numberNode));
    }

    private static ObjectNode job(Entry.JobOpened job) {
        ObjectNode json = object().put("name", job.name())
                .put("tool", job.tool())
                .put("spacing_mm", job.jaw().spacingMm())
                .put("heading_deg", job.jaw().headingDeg())
                .put("checks_required", job.checksRequired());
        json.set("tubes", array(job.tubes(), EntryWriter::listed));
        json.set("landmarks", array(job.landmarks().names(), JsonNodeFactory.instance::textNode));
        return json.set("sheet", sheet(job.sheet()));
    }

    private static ObjectNode sheet(Tubesheet sheet) {
        SheetIdentity identity = sheet.identity();
        ObjectNode json = object().put("name", sheet.name());
        json.putObject("identity")
                .put("plant", identity.plant())
                .put("unit", identity.unit())
                .put("generator", identity.generator())
                .put("leg", identity.leg())
                .put("revision", identity.revision());
        return json.set("positions", array(sheet.tubes(), EntryWriter::position));
    }

    private static ObjectNode start(Entry.VisitStarted start) {
        ObjectNode json = object().put("visit", start.visit()).put("shot", start.shot());
        json.set("tube", listed(start.tube()));
        json.set("placement", id(start.placement()));
        json.set("probe", probe(start.probe()));
        return json.put("guide", StoredNames.of(start.guide()))
                .put("group", start.group())
                .put("target_deg", start.evidence().targetDeg())
                .put("encoder_deg", start.evidence().encoderDeg())
                .put("measured_deg", start.evidence().measuredDeg())
                .put("lift_mm", start.evidence().liftMm())
                .put("calibration", start.evidence().calibration())
                .put("override", start.evidence().override())
                .put("heading_deg", start.evidence().headingDeg());
    }

    private static ObjectNode calibration(MountCalibration calibration) {
        ObjectNode json = object().put("number", calibration.number())
                .put("tool", calibration.tool())
                .put("jaw_mm", calibration.jawMm())
                .put("passed", calibration.passed())
                .put("duration_s", calibration.durationS());
        json.set("figures", array(calibration.figures(), EntryWriter::figure));
        json.set("residuals", array(calibration.residuals(), EntryWriter::residual));
        return json.put("mount", calibration.mount()).set("errors", errors(calibration.errors()));
    }

    private static ObjectNode errors(ErrorModel errors) {
        ObjectNode json = object();
        json.set("curves", array(errors.curves(), EntryWriter::curve));
        json.set("budget", array(errors.budget(), EntryWriter::source));
        json.set("unseen", array(errors.unseen(), JsonNodeFactory.instance::textNode));
        return json.set("gauge", gauge(errors.gauge()));
    }

    private static ObjectNode curve(ErrorModel.Curve curve) {
        ArrayNode points = array(
                curve.points(),
                point -> object().put("angle_deg", point.angleDeg()).put("error_deg", point.errorDeg()));
        return object().put("key", curve.key()).put("label", curve.label()).set("points", points);
    }

    private static ObjectNode source(ErrorModel.Source source) {
        return object().put("key", source.key()).put("label", source.label()).put("deg", source.deg());
    }

    private static ObjectNode gauge(Gauge gauge) {
        ArrayNode points = array(
                gauge.points(),
                point -> object().put("angle_deg", point.angleDeg()).put("true_deg", point.trueDeg()));
        return object().put("name", gauge.name()).set("points", points);
    }

    private static ObjectNode figure(MountCalibration.Figure figure) {
        return object().put("key", figure.key())
                .put("label", figure.label())
                .put("value", figure.value())
                .put("limit", figure.limit())
                .put("unit", figure.unit());
    }

    private static ObjectNode residual(MountCalibration.Residual residual) {
        return object().put("angle_deg", residual.angleDeg())
                .put("direction", residual.direction())
                .put("error_deg", residual.errorDeg());
    }

    private static ObjectNode sighting(Entry.LandmarkSighting sighting) {
        return id(sighting.tube())
                .put("guide", StoredNames.of(sighting.guide()))
                .put("confirmed", sighting.confirmed())
                .put("note", sighting.note());
    }

    private static ObjectNode position(Tube tube) {
        return id(tube.id())
                .put("x_mm", tube.xMm())
                .put("y_mm", tube.yMm())
                .put("status", StoredNames.of(tube.status()));
    }

    private static ObjectNode listed(ListedTube tube) {
        return id(tube.id())
                .put("probe", tube.probe())
                .put("extent", tube.extent())
                .put("note", tube.note());
    }

    private static ObjectNode id(TubeId id) {
        return object().put("row", id.row()).put("col", id.col());
    }

    private static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    private static <T> ArrayNode array(List<T> values, Function<T, JsonNode> form) {
        return JsonNodeFactory.instance
                .arrayNode()
                .addAll(values.stream().map(form).toList());
    }
}
