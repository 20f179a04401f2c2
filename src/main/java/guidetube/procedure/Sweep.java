package guidetube.procedure;

import guidetube.Text;
import guidetube.control.CameraFit;
import guidetube.control.DriveState;
import guidetube.control.Fault;
import guidetube.control.Nanos;
import guidetube.control.Sighting;
import guidetube.control.Uncalibrated;
import guidetube.procedure.SweepFit.Point;
import guidetube.tool.ToolProfile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Swings across the working range and back, stopping at each station to compare the camera with the encoder. */
final class Sweep {
    /** Until it is measured, the latency is taken to be this. */
    static final double LONGEST_LATENCY_S = 0.25;

    private static final int STATIONS = 13;
    private static final Set<Integer> EXTENDED_AT = Set.of(1, 6, 11);
    private static final double LATENCY_MARGIN_S = 0.04;
    /** Leaves out the ramps and the backlash at both ends of the latency's swing. */
    private static final double STEADY_INSIDE_DEG = 1.5;

    private record Kept(double motorDeg, boolean extended) {}

    private record Glimpse(DriveState drive, Sighting.Reading reading) {}

    private final Uncalibrated tool;
    private final ToolProfile profile;
    private final double zeroMotorDeg;
    private final List<Kept> kept = new ArrayList<>();
    private final List<Point> points = new ArrayList<>();
    private final List<Double> legCurrentsA = new ArrayList<>();
    private double liftShiftDeg;
    private double standsAtDeg;

    Sweep(Uncalibrated tool, ToolProfile profile, double zeroMotorDeg) {
        this.tool = tool;
        this.profile = profile;
        this.zeroMotorDeg = zeroMotorDeg;
    }

    /** On the way up there is no fit yet, so frames are kept to be read afterwards. */
    void up() {
        for (int station = 0; station < STATIONS; station++) {
            swingTo(station);
            pinpoint(1);
            keepFrame(station, false);
            if (EXTENDED_AT.contains(station)) {
                tool.extend(() -> {});
                keepFrame(station, true);
                tool.retract();
            }
        }
    }

    CameraFit.Fitted fitCamera() {
        CameraFit.Fitted fit = tool.fitCamera();
        for (int i = 0; i < kept.size(); i++) {
            if (!(fit.sweep().get(i) instanceof Sighting.Reading reading)) {
                throw Fault.Kind.CAMERA.because(Text.format(
                        "The camera could not read the sweep at %.0f°: %s.",
                        kept.get(i).motorDeg - zeroMotorDeg,
                        ((Sighting.Refusal) fit.sweep().get(i)).reason()));
            }
            if (kept.get(i).extended) {
                liftShiftDeg = Math.max(
                        liftShiftDeg, Math.abs(reading.angleDeg() - lastPoint().cameraDeg()));
            } else {
                points.add(new Point(kept.get(i).motorDeg, 1, reading.angleDeg()));
            }
        }
        return fit;
    }

    /** Takes the first leg down at a steady speed: the camera then trails the encoder by speed × latency. */
    double measureLatencyS() {
        double from = tool.drive().motorDeg();
        double to = zeroMotorDeg + angleDeg(STATIONS - 2);
        double speed = (from - to) / Math.max(1, 10 * tool.cycleS());
        List<Glimpse> glimpses = new ArrayList<>();
        long began = tool.drive().nanos();
        tool.moveTo(to, speed, () -> {
            long after = glimpses.isEmpty()
                    ? began
                    : glimpses.get(glimpses.size() - 1).reading.arrivedNanos() + 1;
            tool.glance(after).ifPresent(reading -> glimpses.add(new Glimpse(tool.drive(), reading)));
        });
        pinpoint(-1);
        readStation(LONGEST_LATENCY_S);
        List<Double> latencies = new ArrayList<>();
        for (Glimpse glimpse : glimpses) {
            double seen = lastPoint().motorDeg()
                    + glimpse.reading.angleDeg()
                    - lastPoint().cameraDeg();
            if (seen < from - STEADY_INSIDE_DEG && glimpse.drive.motorDeg() > to + STEADY_INSIDE_DEG) {
                double sinceArrivalS = Nanos.toSeconds(glimpse.drive.nanos() - glimpse.reading.arrivedNanos());
                latencies.add((seen - glimpse.drive.motorDeg()) / speed - sinceArrivalS);
            }
        }
        if (latencies.isEmpty()) {
            throw Fault.Kind.CAMERA.because(
                    "The picture did not follow a slow swing: the feed is frozen, or very late.");
        }
        return Math.max(0, median(latencies));
    }

    void down(double latencyS) {
        for (int station = STATIONS - 3; station >= 0; station--) {
            swingTo(station);
            pinpoint(-1);
            readStation(latencyS);
        }
    }

    List<Point> points() {
        return points;
    }

    /** The most that the angle changed between a retracted and an extended frame. */
    double liftShiftDeg() {
        return liftShiftDeg;
    }

    /** The typical current of the hardest leg. */
    double currentA() {
        return legCurrentsA.stream().mapToDouble(Double::doubleValue).max().orElseThrow();
    }

    private void swingTo(int station) {
        List<Double> currents = new ArrayList<>();
        tool.moveTo(
                zeroMotorDeg + angleDeg(station),
                profile.drive().topSpeedDegPerS(),
                () -> currents.add(Math.abs(tool.drive().currentA())));
        legCurrentsA.add(median(currents));
    }

    /**
     * A count of Hall sensors is as wide as the tolerance, which would leave the camera's scale in doubt. Creeping on
     * until the count changes puts the motor at a known place within it.
     */
    private void pinpoint(int direction) {
        double countDeg = profile.drive().degPerCount();
        double from = tool.drive().motorDeg();
        boolean atEdge = countDeg > 2 * Homing.CREEP_DEG_PER_CYCLE
                && tool.stepUntil(
                        4 * direction * countDeg,
                        Homing.CREEP_DEG_PER_CYCLE / tool.cycleS(),
                        () -> direction * (tool.drive().motorDeg() - from) > 0);
        standsAtDeg = tool.drive().motorDeg() + (atEdge ? direction * (Homing.CREEP_DEG_PER_CYCLE - countDeg / 2) : 0);
    }

    private void keepFrame(int station, boolean extended) {
        tool.keepFrame(LONGEST_LATENCY_S + LATENCY_MARGIN_S, angleDeg(station), extended);
        kept.add(new Kept(standsAtDeg, extended));
    }

    private void readStation(double latencyS) {
        Sighting.Reading reading = tool.read(tool.drive().nanos() + Nanos.of(latencyS + LATENCY_MARGIN_S));
        points.add(new Point(standsAtDeg, -1, reading.angleDeg()));
    }

    private Point lastPoint() {
        return points.get(points.size() - 1);
    }

    private double angleDeg(int station) {
        return profile.travel().rangeDeg() * (2.0 * station / (STATIONS - 1) - 1);
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
