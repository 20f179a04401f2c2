package guidetube.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import guidetube.journal.Entry;
import guidetube.journal.EntryType;
import guidetube.journal.ErrorModel;
import guidetube.journal.MountCalibration;
import guidetube.tool.Gauge;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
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
            case CALIBRATED -> calibration(((Entry.Calibrated) entry).calibration());
            case VISIT_STARTED -> start((Entry.VisitStarted) entry);
            case VISIT_ENDED -> end((Entry.VisitEnded) entry);
            case POSITION_CHECKED -> check((Entry.PositionChecked) entry);
            case CONTINUITY_LOST -> object().put("cause", ((Entry.ContinuityLost) entry).cause());
            case FAULTED -> fault((Entry.Faulted) entry);
            case OVERRIDE_GRANTED -> grant((Entry.OverrideGranted) entry);
            case OPERATOR_ACTED -> object().put("action", ((Entry.OperatorActed) entry).action());
            case WARNED -> object().put("warning", ((Entry.Warned) entry).warning());
        };
        return json.toString();
    }

    private static ObjectNode retests(Entry.RetestsAdded retests) {
        return object().put("reason", retests.reason()).set("tubes", array(retests.tubes(), EntryWriter::listed));
    }

    private static ObjectNode skip(Entry.TubeSkipped skip) {
        return id(skip.tube()).put("reason", skip.reason());
    }

    private static ObjectNode end(Entry.VisitEnded end) {
        return object().put("visit", end.visit())
                .put("outcome", StoredNames.of(end.outcome()))
                .put("note", end.note())
                .put("group", end.group());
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
        json.putObject("sheet")
                .put("name", job.sheet().name())
                .set("positions", array(job.sheet().tubes(), EntryWriter::position));
        return json;
    }

    private static ObjectNode start(Entry.VisitStarted start) {
        ObjectNode json = object().put("visit", start.visit()).put("shot", start.shot());
        json.set("tube", listed(start.tube()));
        json.set("placement", id(start.placement()));
        return json.put("guide", StoredNames.of(start.guide()))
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
