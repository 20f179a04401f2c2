package guidetube.records;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import guidetube.journal.Entry;
import guidetube.journal.MountCalibration;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.List;
import java.util.function.Function;

/** Entries as stored. Every name is spelt out here and in {@link EntryReader}, so that no refactoring changes one. */
final class EntryWriter {
    private EntryWriter() {}

    record Stored(String kind, String json) {
        Stored(String kind, ObjectNode json) {
            this(kind, json.toString());
        }
    }

    static Stored write(Entry entry) {
        if (entry instanceof Entry.JobOpened job) {
            return new Stored("job-opened", job(job));
        } else if (entry instanceof Entry.RetestsAdded retests) {
            ObjectNode json = object().put("reason", retests.reason());
            json.set("tubes", array(retests.tubes(), EntryWriter::listed));
            return new Stored("retests-added", json);
        } else if (entry instanceof Entry.TubeSkipped skip) {
            return new Stored("tube-skipped", id(skip.tube()).put("reason", skip.reason()));
        } else if (entry instanceof Entry.Calibrated calibrated) {
            return new Stored("calibrated", calibration(calibrated.calibration()));
        } else if (entry instanceof Entry.VisitStarted start) {
            return new Stored("visit-started", start(start));
        } else if (entry instanceof Entry.VisitEnded end) {
            return new Stored(
                    "visit-ended",
                    object().put("visit", end.visit())
                            .put("outcome", Words.of(end.outcome()))
                            .put("note", end.note())
                            .put("group", end.group()));
        } else if (entry instanceof Entry.PositionChecked check) {
            ObjectNode json = object().put("passed", check.passed());
            json.set("sightings", array(check.sightings(), EntryWriter::sighting));
            return new Stored("position-checked", json);
        } else if (entry instanceof Entry.Faulted fault) {
            return new Stored(
                    "faulted",
                    object().put("kind", fault.kind())
                            .put("cause", fault.cause())
                            .put("next_step", fault.nextStep()));
        } else if (entry instanceof Entry.OverrideGranted grant) {
            return new Stored(
                    "override-granted",
                    object().put("sensor", grant.sensor())
                            .put("name", grant.name())
                            .put("reason", grant.reason())
                            .put("minutes", grant.minutes()));
        } else if (entry instanceof Entry.OperatorActed act) {
            return new Stored("operator-acted", object().put("action", act.action()));
        } else if (entry instanceof Entry.Warned warning) {
            return new Stored("warned", object().put("warning", warning.warning()));
        }
        throw new IllegalArgumentException("no stored form for " + entry.getClass());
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
        return json.put("guide", Words.of(start.guide()))
                .put("target_deg", start.evidence().targetDeg())
                .put("encoder_deg", start.evidence().encoderDeg())
                .put("measured_deg", start.evidence().measuredDeg())
                .put("lift_mm", start.evidence().liftMm())
                .put("calibration", start.evidence().calibration())
                .put("override", start.evidence().override());
    }

    private static ObjectNode calibration(MountCalibration calibration) {
        ObjectNode json = object().put("number", calibration.number())
                .put("tool", calibration.tool())
                .put("jaw_mm", calibration.jawMm())
                .put("passed", calibration.passed())
                .put("duration_s", calibration.durationS());
        json.set("figures", array(calibration.figures(), EntryWriter::figure));
        json.set("residuals", array(calibration.residuals(), EntryWriter::residual));
        return json.put("mount", calibration.mount());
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
                .put("guide", Words.of(sighting.guide()))
                .put("confirmed", sighting.confirmed())
                .put("note", sighting.note());
    }

    private static ObjectNode position(Tube tube) {
        return id(tube.id()).put("x_mm", tube.xMm()).put("y_mm", tube.yMm()).put("status", Words.of(tube.status()));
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

    private static <T> ArrayNode array(List<T> values, Function<T, ObjectNode> form) {
        return JsonNodeFactory.instance
                .arrayNode()
                .addAll(values.stream().map(form).toList());
    }
}
