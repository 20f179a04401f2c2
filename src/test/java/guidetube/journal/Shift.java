package guidetube.journal;

import guidetube.tool.Gauge;
import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.SheetIdentity;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes the lines of a shift's work, for tests. Tubes are named by their column in row 1. */
public final class Shift {
    public static final Evidence EVIDENCE = new Evidence(30, 30.05, 30.02, 27.0, 1, "");

    private static final ErrorModel ERRORS = new ErrorModel(
            List.of(new ErrorModel.Curve(
                    "wheel", "Worm wheel", List.of(new ErrorModel.Point(-60, 0.03), new ErrorModel.Point(60, -0.01)))),
            List.of(new ErrorModel.Source("camera", "Camera noise", 0.004)),
            List.of("a bent guide"),
            new Gauge("plate.csv", List.of(new Gauge.Point(-60, -60.02), new Gauge.Point(60, 60.01))));

    private final List<Line> lines = new ArrayList<>();
    private final Map<Guide, Probe> probes = new EnumMap<>(Guide.class);
    private final Map<Guide, Integer> groups = new EnumMap<>(Guide.class);
    private Provenance provenance = Provenance.REAL;
    private String operator = "day shift";
    private Evidence seen = EVIDENCE;
    private long visit;
    private int job;
    private int lastJob;
    private int lastGroup;

    public static TubeId tube(int col) {
        return new TubeId(1, col);
    }

    public static List<ListedTube> listed(int... cols) {
        return Arrays.stream(cols).mapToObj(col -> ListedTube.of(tube(col))).toList();
    }

    /** Twenty tubes in a row, of which the last is plugged. */
    public static Tubesheet sheet() {
        return new Tubesheet(
                "SG A, hot leg",
                IntStream.rangeClosed(1, 20)
                        .mapToObj(col -> new Tube(
                                tube(col), col * 26.194, 0, col == 20 ? Tube.Status.PLUGGED : Tube.Status.OPEN))
                        .toList());
    }

    /** Fifty open tubes in a row. */
    public static Tubesheet sheet(String generator, String leg) {
        return new Tubesheet(
                generator + "-" + leg,
                new SheetIdentity("Riverside", "2", generator, leg, "1"),
                IntStream.rangeClosed(1, 50)
                        .mapToObj(col -> new Tube(tube(col), col * 26.194, 0, Tube.Status.OPEN))
                        .toList());
    }

    public static ListedTube bobbin(int col) {
        return new ListedTube(tube(col), "bobbin", "TEH TEC", "");
    }

    public static ListedTube plusPoint(int col) {
        return new ListedTube(tube(col), "+Point", "TSH-3 TSH+3", "");
    }

    public Shift with(Provenance provenance) {
        this.provenance = provenance;
        return this;
    }

    public Shift by(String operator) {
        this.operator = operator;
        return this;
    }

    public Shift then(Entry entry) {
        if (entry instanceof Entry.JobOpened) {
            job = ++lastJob;
        } else if (entry instanceof Entry.JobResumed resumed) {
            job = resumed.job();
        }
        lines.add(new Line(
                Instant.parse("2026-03-02T06:00:00.123456789Z").plusSeconds(20L * lines.size()),
                operator,
                provenance,
                entry,
                job));
        return this;
    }

    public Shift open(int... cols) {
        return open("bobbin", sheet(), listed(cols), true);
    }

    public Shift open(String name, Tubesheet sheet, List<ListedTube> tubes, boolean checksRequired) {
        return then(new Entry.JobOpened(name, sheet, tubes, "dual-guide-tube", new Jaw(52.388, 90), checksRequired));
    }

    public Shift calibrate(int number, double backlashDeg) {
        return then(new Entry.Calibrated(new MountCalibration(
                number,
                "dual-guide-tube",
                52.388,
                backlashDeg <= 0.5,
                95.5,
                List.of(new MountCalibration.Figure("backlash", "Backlash", backlashDeg, 0.5, "deg")),
                List.of(new MountCalibration.Residual(-60, 1, 0.01), new MountCalibration.Residual(60, -1, -0.02)),
                "version = 1\n",
                ERRORS)));
    }

    /** Begins a shot, with the primary guide's tube first. */
    public Shift start(int... cols) {
        return start(EVIDENCE, Frame.NONE, listed(cols));
    }

    public Shift start(Evidence evidence, Frame frame, List<ListedTube> tubes) {
        long shot = visit + 1;
        for (ListedTube tube : tubes) {
            visit++;
            then(new Entry.VisitStarted(
                    visit,
                    shot,
                    tube,
                    visit == shot ? Guide.PRIMARY : Guide.SECONDARY,
                    tubes.get(0).id(),
                    evidence,
                    frame));
        }
        return this;
    }

    /** Ends the last visits, one for each outcome. */
    public Shift end(Outcome... outcomes) {
        for (int i = 0; i < outcomes.length; i++) {
            String note = outcomes[i] == Outcome.RESTRICTED ? "stopped at the third support" : "";
            then(new Entry.VisitEnded(visit - outcomes.length + 1 + i, outcomes[i], note, "group 1"));
        }
        return this;
    }

    /** One shot that completes its tubes. */
    public Shift run(int... cols) {
        return start(cols)
                .end(Arrays.stream(cols).mapToObj(col -> Outcome.COMPLETE).toArray(Outcome[]::new));
    }

    /** The evidence of the examinations from now on. */
    public Shift seeing(Evidence evidence) {
        seen = evidence;
        return this;
    }

    public Shift fit(Guide guide, String type, String serial) {
        var probe = new Probe(type, serial);
        probes.put(guide, probe);
        return then(new Entry.ProbeFitted(guide, probe));
    }

    public Shift openGroup(Guide guide) {
        groups.put(guide, ++lastGroup);
        return then(new Entry.GroupOpened(lastGroup, guide, "cal " + lastGroup, Duration.ofHours(4)));
    }

    public Shift endGroup(Guide guide, CalibrationGroup.State state) {
        return then(new Entry.GroupEnded(groups.getOrDefault(guide, 0), state, ""));
    }

    /** A shot of one guide, with the probe that was fitted to it and the group that was opened on it last. */
    public Shift examine(Guide guide, ListedTube tube, Outcome outcome, String covered) {
        visit++;
        then(new Entry.VisitStarted(
                visit,
                visit,
                tube,
                guide,
                tube.id(),
                seen,
                Frame.NONE,
                probes.getOrDefault(guide, Probe.NOT_REPORTED),
                groups.getOrDefault(guide, 0)));
        return then(new Entry.VisitEnded(visit, outcome, "", "", covered));
    }

    public Shift examine(Guide guide, ListedTube tube) {
        return examine(guide, tube, Outcome.COMPLETE, tube.extent());
    }

    public Shift check(boolean passed) {
        return then(new Entry.PositionChecked(
                passed,
                List.of(new Entry.LandmarkSighting(
                        tube(20), Guide.SECONDARY, passed, passed ? "" : "one column out"))));
    }

    public Shift skip(int col) {
        return then(new Entry.TubeSkipped(tube(col), "to be plugged"));
    }

    public Shift retest(int... cols) {
        return then(new Entry.RetestsAdded(listed(cols), "bad data"));
    }

    public List<Line> lines() {
        return List.copyOf(lines);
    }

    public Ledger ledger() {
        var ledger = new Ledger();
        lines.forEach(ledger::add);
        return ledger;
    }

    public Job job() {
        return ledger().job().orElseThrow();
    }
}
