package guidetube.procedure;

import guidetube.Text;
import guidetube.control.Sensor;
import guidetube.tool.Gauge;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** All that an operator can ask of the {@link Station}, except a stop, which is never queued. Any thread may make one. */
public final class Command {
    enum Kind {
        /** Takes time, runs alone, and is refused while a fault is latched. */
        WORK,
        /** Takes time and runs alone, but moves nothing. */
        DESK,
        /** Moves nothing and takes no time, so it may come in the middle of other work. */
        ASIDE,
        /** An aside whose only effect is its line in the journal, so that it is not done until that is stored. */
        RECORD
    }

    final Kind kind;
    final Consumer<Station> body;
    private final String name;

    private Command(Kind kind, String name, Consumer<Station> body) {
        this.kind = kind;
        this.name = name;
        this.body = body;
    }

    /** As the journal and the console show it. */
    public String name() {
        return name;
    }

    /** Whether it may be executed between two cycles of another command. */
    public boolean isAside() {
        return kind == Kind.ASIDE || kind == Kind.RECORD;
    }

    /** Whether its sender must not hear that it is done before its lines are on the disk. */
    public boolean isDoneOnceStored() {
        return kind == Kind.RECORD;
    }

    public static Command calibrate() {
        return work("Calibrate", Station::calibrate);
    }

    /** Retracts, and puts a guide under a position. */
    public static Command goTo(TubeId tube, Guide guide) {
        return work(
                "Go to " + tube + " with the " + Text.word(guide) + " guide",
                station -> station.byHand.goTo(station.reach(), tube, guide));
    }

    /** Retracts, and moves the manipulator without a swing. It needs no calibration. */
    public static Command carryTo(TubeId tube) {
        return work("Carry the tool to " + tube, station -> station.byHand.carryTo(station.reach(), tube));
    }

    public static Command swingTo(double angleDeg) {
        return work(Text.format("Swing to %.2f°", angleDeg), station -> station.machine.swingTo(angleDeg));
    }

    public static Command jogBy(double stepDeg) {
        return work(Text.format("Jog by %+.2f°", stepDeg), station -> station.machine.jogBy(stepDeg));
    }

    /** Jogs for as long as the key is held, which is asked on every cycle. The direction is +1 or -1. */
    public static Command jogWhile(int direction, BooleanSupplier held) {
        return work(
                direction < 0 ? "Jog clockwise" : "Jog counter-clockwise",
                station -> station.machine.jogWhile(direction < 0 ? -1 : 1, held));
    }

    public static Command extend() {
        return work("Extend", station -> station.byHand.extend(station.reach()));
    }

    public static Command retract() {
        return work("Retract", station -> station.machine.retract());
    }

    /** Extends if need be, and runs the probe of a guide that stands under this tube. It is booked like any visit. */
    public static Command probe(TubeId tube, Guide guide) {
        return work(
                "Probe " + tube + " with the " + Text.word(guide) + " guide", station -> station.probe(tube, guide));
    }

    /** One stroke in place, which proves the retracted switch. */
    public static Command testLift() {
        return work("Test the lift", station -> station.byHand.testLift(station.reach()));
    }

    /** States that the secondary guide is now truly centred under this tube. */
    public static Command trimZero(TubeId tube) {
        return work("Trim the zero on " + tube, station -> station.byHand.trimZero(station.reach(), tube));
    }

    /** For unmounting: retracts, cuts the motor's power and voids the calibration. */
    public static Command release() {
        return work("Release the tool", Station::release);
    }

    public static Command checkPosition() {
        return work("Check the position", Station::checkPosition);
    }

    /** Starts or resumes the latest job, with these guides' probes. */
    public static Command scan(Set<Guide> guides) {
        String with =
                guides.size() == 1 ? " with the " + Text.word(guides.iterator().next()) + " probe alone" : "";
        return work("Scan" + with, station -> station.scan(Set.copyOf(guides)));
    }

    public static Command openJob(String name, Tubesheet sheet, List<ListedTube> tubes) {
        return new Command(Kind.DESK, "Open the job " + name, station -> station.openJob(name, sheet, tubes));
    }

    public static Command clearFault() {
        return new Command(Kind.DESK, "Clear the fault", station -> station.machine.clearFault());
    }

    /** Ends the scan after the shot under way. */
    public static Command pause() {
        return aside("Pause after this shot", Station::pause);
    }

    public static Command skip(TubeId tube, String reason) {
        return new Command(Kind.RECORD, "Skip " + tube, station -> station.jobs.skip(tube, reason));
    }

    public static Command addRetests(List<ListedTube> tubes, String reason) {
        return new Command(
                Kind.RECORD, "Add " + tubes.size() + " retests", station -> station.addRetests(tubes, reason));
    }

    public static Command declareProbesClear() {
        return aside("Declare both probes clear", station -> station.machine.declareProbesClear());
    }

    public static Command override(Sensor sensor, String name, String reason, double minutes) {
        return aside(
                "Override the " + Text.word(sensor),
                station -> station.machine.override(sensor, name, reason, minutes));
    }

    public static Command endOverride() {
        return aside("End the override", station -> station.machine.endOverride());
    }

    /** The calibration in force keeps the table that it was made with. */
    public static Command useGauge(Gauge gauge) {
        String table = gauge.isNone() ? "no gauge table" : "the gauge table " + gauge.name();
        return aside("Use " + table + " from the next calibration on", station -> station.useGauge(gauge));
    }

    /** Lines from now on carry this operator's name, which is empty while nobody has control. */
    public static Command signAs(String operator) {
        return aside(
                operator.isEmpty() ? "Nobody has control" : "Take control as " + operator,
                station -> station.signAs(operator));
    }

    /** Only writes to the journal. */
    public static Command note(String text) {
        return new Command(Kind.RECORD, text, station -> {});
    }

    private static Command work(String name, Consumer<Station> body) {
        return new Command(Kind.WORK, name, body);
    }

    private static Command aside(String name, Consumer<Station> body) {
        return new Command(Kind.ASIDE, name, body);
    }
}
