package guidetube.records;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import guidetube.journal.CalibrationGroup;
import guidetube.journal.Entry;
import guidetube.journal.EntryType;
import guidetube.journal.ErrorModel;
import guidetube.journal.Evidence;
import guidetube.journal.Frame;
import guidetube.journal.MountCalibration;
import guidetube.journal.Outcome;
import guidetube.journal.Probe;
import guidetube.tool.Gauge;
import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tubesheet.Examination;
import guidetube.tubesheet.LandmarkOrder;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.SheetIdentity;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads what {@link EntryWriter} wrote, under any schema. A missing or mistyped value is an error, never a zero, except
 * that a field which an earlier schema lacked may be absent.
 */
final class EntryReader {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .build();

    private final JsonNode json;

    private EntryReader(JsonNode json) {
        this.json = json;
    }

    /**
     * A visit comes without its frame.
     *
     * @throws IllegalArgumentException if this is no entry
     */
    static Entry read(String kind, byte[] json) {
        try {
            return new EntryReader(JSON.readTree(json)).entry(kind);
        } catch (IOException e) {
            throw new IllegalArgumentException("it is not JSON", e);
        }
    }

    private Entry entry(String kind) {
        return switch (StoredNames.parse(kind, EntryType.values(), EntryType::word)) {
            case JOB_OPENED ->
                new Entry.JobOpened(
                        text("name"),
                        object("sheet").sheet(),
                        list("tubes", EntryReader::listed),
                        text("tool"),
                        new Jaw(number("spacing_mm"), number("heading_deg")),
                        flag("checks_required"),
                        json.has("landmarks")
                                ? new LandmarkOrder(values("landmarks", JsonNode::isTextual, JsonNode::textValue))
                                : LandmarkOrder.NONE);
            case RETESTS_ADDED ->
                new Entry.RetestsAdded(
                        list("tubes", EntryReader::listed), text("reason"), !json.has("by_tube") || flag("by_tube"));
            case TUBE_SKIPPED -> new Entry.TubeSkipped(id(), text("reason"), json.has("probe") ? examination() : null);
            case JOB_RESUMED -> new Entry.JobResumed(integer("job"));
            case JOB_CLOSED -> new Entry.JobClosed(integer("job"), flag("abandoned"), text("reason"));
            case RETEST_CANCELLED -> new Entry.RetestCancelled(examination(), text("reason"));
            case SHEET_REVISED -> new Entry.SheetRevised(object("sheet").sheet(), text("reason"));
            case PLUG_MARKED -> new Entry.PlugMarked(id(), flag("plugged"), text("reason"));
            case GUIDES_CHOSEN -> new Entry.GuidesChosen(json.has("guide") ? guide() : null);
            case PROBE_FITTED -> new Entry.ProbeFitted(guide(), object("probe").probe());
            case GROUP_OPENED ->
                new Entry.GroupOpened(integer("group"), guide(), text("label"), Duration.ofMillis(count("limit_ms")));
            case GROUP_ENDED ->
                new Entry.GroupEnded(
                        integer("group"),
                        StoredNames.parse(text("state"), CalibrationGroup.State.values(), StoredNames::of),
                        text("note"));
            case CALIBRATED -> new Entry.Calibrated(calibration());
            case VISIT_STARTED ->
                new Entry.VisitStarted(
                        count("visit"),
                        count("shot"),
                        object("tube").listed(),
                        guide(),
                        object("placement").id(),
                        evidence(),
                        Frame.NONE,
                        json.has("probe") ? object("probe").probe() : Probe.NOT_REPORTED,
                        json.has("group") ? integer("group") : 0);
            case VISIT_ENDED ->
                new Entry.VisitEnded(
                        count("visit"),
                        StoredNames.parse(text("outcome"), Outcome.values(), StoredNames::of),
                        text("note"),
                        text("group"),
                        json.has("extent") ? text("extent") : "");
            case POSITION_CHECKED ->
                new Entry.PositionChecked(
                        flag("passed"),
                        list("sightings", EntryReader::sighting),
                        json.has("all_jobs") && flag("all_jobs"));
            case CONTINUITY_LOST -> new Entry.ContinuityLost(text("cause"));
            case FAULTED -> new Entry.Faulted(text("kind"), text("cause"), text("next_step"));
            case OVERRIDE_GRANTED ->
                new Entry.OverrideGranted(
                        text("sensor"),
                        text("name"),
                        text("reason"),
                        number("minutes"),
                        json.has("visits")
                                ? values("visits", JsonNode::isIntegralNumber, JsonNode::longValue)
                                : List.of());
            case OPERATOR_ACTED ->
                json.has("stage")
                        ? new Entry.OperatorActed(
                                text("action"),
                                StoredNames.parse(text("stage"), Entry.OperatorActed.Stage.values(), StoredNames::of),
                                text("reason"))
                        : new Entry.OperatorActed(text("action"));
            case STARTED ->
                new Entry.Started(
                        text("version"),
                        text("commit"),
                        object("settings").texts(),
                        object("files").texts());
            case GRIP_FAILED -> new Entry.GripFailed(id());
            case HOLDS_FORGOTTEN -> new Entry.HoldsForgotten();
            case SHUT_DOWN -> new Entry.ShutDown(text("failure"));
            case PEER_CHANGED -> new Entry.PeerChanged(text("role"), text("name"), flag("present"), text("report"));
            case MANIPULATOR_MOVE ->
                new Entry.ManipulatorMove(
                        StoredNames.parse(text("stage"), Entry.ManipulatorMove.Stage.values(), StoredNames::of),
                        flag("step"),
                        id(),
                        number("heading_deg"));
            case WARNED -> new Entry.Warned(text("warning"));
        };
    }

    private Tubesheet sheet() {
        return new Tubesheet(
                text("name"),
                json.has("identity") ? object("identity").identity() : SheetIdentity.NONE,
                list("positions", EntryReader::position));
    }

    private SheetIdentity identity() {
        return new SheetIdentity(text("plant"), text("unit"), text("generator"), text("leg"), text("revision"));
    }

    private Probe probe() {
        return new Probe(text("type"), text("serial"));
    }

    private Examination examination() {
        return new Examination(id(), text("probe"), text("extent"));
    }

    private Tube position() {
        return new Tube(
                id(),
                number("x_mm"),
                number("y_mm"),
                StoredNames.parse(text("status"), Tube.Status.values(), StoredNames::of));
    }

    private Evidence evidence() {
        return new Evidence(
                number("target_deg"),
                number("encoder_deg"),
                numberOrNull("measured_deg"),
                numberOrNull("lift_mm"),
                integer("calibration"),
                text("override"),
                json.hasNonNull("heading_deg") ? number("heading_deg") : null);
    }

    private MountCalibration calibration() {
        return new MountCalibration(
                integer("number"),
                text("tool"),
                number("jaw_mm"),
                flag("passed"),
                number("duration_s"),
                list("figures", EntryReader::figure),
                list("residuals", EntryReader::residual),
                text("mount"),
                json.has("errors") ? object("errors").errors() : ErrorModel.NONE);
    }

    private ErrorModel errors() {
        return new ErrorModel(
                list("curves", EntryReader::curve),
                list("budget", EntryReader::source),
                values("unseen", JsonNode::isTextual, JsonNode::textValue),
                object("gauge").gauge());
    }

    private ErrorModel.Curve curve() {
        return new ErrorModel.Curve(
                text("key"),
                text("label"),
                list("points", point -> new ErrorModel.Point(point.number("angle_deg"), point.number("error_deg"))));
    }

    private ErrorModel.Source source() {
        return new ErrorModel.Source(text("key"), text("label"), number("deg"));
    }

    private Gauge gauge() {
        return new Gauge(
                text("name"),
                list("points", point -> new Gauge.Point(point.number("angle_deg"), point.number("true_deg"))));
    }

    private MountCalibration.Figure figure() {
        return new MountCalibration.Figure(text("key"), text("label"), number("value"), number("limit"), text("unit"));
    }

    private MountCalibration.Residual residual() {
        return new MountCalibration.Residual(number("angle_deg"), integer("direction"), number("error_deg"));
    }

    private Entry.LandmarkSighting sighting() {
        return new Entry.LandmarkSighting(id(), guide(), flag("confirmed"), text("note"));
    }

    private ListedTube listed() {
        return new ListedTube(id(), text("probe"), text("extent"), text("note"));
    }

    private TubeId id() {
        return new TubeId(integer("row"), integer("col"));
    }

    private Guide guide() {
        return StoredNames.parse(text("guide"), Guide.values(), StoredNames::of);
    }

    /** Interned, since a ledger would otherwise hold the same probe and extent once for each of its visits. */
    private String text(String name) {
        String text = field(name, JsonNode::isTextual).textValue();
        return text.isEmpty() ? "" : text.intern();
    }

    /** Every field, in its stored order. */
    private Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        json.fieldNames().forEachRemaining(name -> texts.put(name, text(name)));
        return texts;
    }

    private boolean flag(String name) {
        return field(name, JsonNode::isBoolean).booleanValue();
    }

    private int integer(String name) {
        return field(name, JsonNode::isInt).intValue();
    }

    private long count(String name) {
        return field(name, JsonNode::isIntegralNumber).longValue();
    }

    /** JSON has no NaN or infinity, which a failed calibration may measure, so those are stored as text. */
    private double number(String name) {
        JsonNode value = field(name, node -> node.isNumber() || node.isTextual());
        return value.isNumber() ? value.doubleValue() : Double.parseDouble(value.textValue());
    }

    private @Nullable Double numberOrNull(String name) {
        return json.path(name).isNull() ? null : number(name);
    }

    private EntryReader object(String name) {
        return new EntryReader(field(name, JsonNode::isObject));
    }

    private <T> List<T> list(String name, Function<EntryReader, T> element) {
        return values(name, JsonNode::isObject, node -> element.apply(new EntryReader(node)));
    }

    private <T> List<T> values(String name, Predicate<JsonNode> fits, Function<JsonNode, T> value) {
        return field(name, array -> array.isArray() && array.valueStream().allMatch(fits))
                .valueStream()
                .map(value)
                .toList();
    }

    private JsonNode field(String name, Predicate<JsonNode> fits) {
        JsonNode value = json.path(name);
        if (!fits.test(value)) {
            throw new IllegalArgumentException("'" + name + "' is missing or of the wrong type");
        }
        return value;
    }
}
