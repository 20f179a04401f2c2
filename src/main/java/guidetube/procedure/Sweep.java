package guidetube.procedure;

import guidetube.Text;
import guidetube.control.CameraFit;
import guidetube.control.DriveState;
import guidetube.control.Fault;
import guidetube.control.Nanos;
import guidetube.control.Sighting;
import guidetube.control.Uncalibrated;
import guidetube.tool.ToolProfile;
import guidetube.tool.Travel;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;

/** Swings across the working range and back, stopping at each station to compare the camera with the encoder. */
final class Sweep {
    /** Until it is measured, the latency is taken to be this. */
    static final double LONGEST_LATENCY_S = 0.25;

    /** On the way out from the end switch. The way back stops between them, so what is learned must hold at twice as many angles. */
    private static final int STATIONS = 13;

    /** The guides rise at every third stop. */
    private static final int EXTEND_EVERY = 3;

    /** A frame that arrives so long after a stop shows the tool at rest. */
    static final double FRAME_WAIT_S = LONGEST_LATENCY_S + 0.04;

    /** Leaves out the ramps and the backlash at both ends of the latency's swing. */
    private static final double STEADY_INSIDE_DEG = 1.5;

    /** The direction of arrival is +1 or -1. The camera read the guides retracted, and at some stops extended too. */
    record Stop(double motorDeg, int direction, double cameraDeg, OptionalDouble extendedDeg) {}

    private record Kept(double motorDeg, int direction, boolean extendedToo) {}

    private record Glimpse(DriveState drive, Sighting.Reading reading) {}

    private final Uncalibrated tool;
    private final ToolProfile profile;
    private final double zeroMotorDeg;
    /** The direction that leads away from the end switch, where the sweep begins and ends. */
    private final int outward;

    private final List<Kept> kept = new ArrayList<>();
    private final List<Stop> stops = new ArrayList<>();
    private final List<Double> legCurrentsA = new ArrayList<>();
    private double standsAtDeg;

    Sweep(Uncalibrated tool, ToolProfile profile, double zeroMotorDeg) {
        this.tool = tool;
        this.profile = profile;
        this.zeroMotorDeg = zeroMotorDeg;
        outward = -profile.travel().towardSwitch();
    }

    /** There is no fit yet, so frames are kept to be read afterwards. The last leg is left for the latency. */
    void upAndDown() {
        for (int station = 0; station < STATIONS; station++) {
            stopAt(station, outward, station % EXTEND_EVERY == 0);
        }
        for (int station = STATIONS - 2; station >= 1; station--) {
            stopAt(station + 0.5, -outward, station % EXTEND_EVERY == 1 && station > 1);
        }
    }

    /** Takes in what the kept frames show. */
    void read(CameraFit.Fitted fit) {
        Iterator<Sighting> sightings = fit.sweep().iterator();
        for (Kept one : kept) {
            double retractedDeg = angleDeg(sightings.next(), one);
            OptionalDouble extendedDeg =
                    one.extendedToo ? OptionalDouble.of(angleDeg(sightings.next(), one)) : OptionalDouble.empty();
            stops.add(new Stop(one.motorDeg, one.direction, retractedDeg, extendedDeg));
        }
    }

    /** Takes the last leg back at a steady speed: the camera then trails the encoder by speed × latency. */
    double measureLatencyS() {
        double from = tool.drive().motorDeg();
        double to = zeroMotorDeg + angleDeg(0);
        double speed = outward * (from - to) / Math.max(1, 10 * tool.cycleS());
        List<Glimpse> glimpses = new ArrayList<>();
        long began = tool.drive().nanos();
        tool.moveTo(to, speed, () -> {
            long after = glimpses.isEmpty()
                    ? began
                    : glimpses.get(glimpses.size() - 1).reading.arrivedNanos() + 1;
            tool.glance(after).ifPresent(reading -> glimpses.add(new Glimpse(tool.drive(), reading)));
        });
        pinpoint(-outward);
        Sighting.Reading atRest = tool.read(tool.drive().nanos() + Nanos.of(FRAME_WAIT_S));
        stops.add(new Stop(standsAtDeg, -outward, atRest.angleDeg(), OptionalDouble.empty()));
        List<Double> latencies = new ArrayList<>();
        for (Glimpse glimpse : glimpses) {
            double seen = standsAtDeg + glimpse.reading.angleDeg() - atRest.angleDeg();
            if (outward * (from - seen) > STEADY_INSIDE_DEG
                    && outward * (glimpse.drive.motorDeg() - to) > STEADY_INSIDE_DEG) {
                double sinceArrivalS = Nanos.toSeconds(glimpse.drive.nanos() - glimpse.reading.arrivedNanos());
                latencies.add(outward * (seen - glimpse.drive.motorDeg()) / speed - sinceArrivalS);
            }
        }
        if (latencies.isEmpty()) {
            throw Fault.Kind.CAMERA.because(
                    "The picture did not follow a slow swing: the feed is frozen, or very late.");
        }
        return Math.max(0, median(latencies));
    }

    List<Stop> stops() {
        return stops;
    }

    /**
     * The typical current of the second hardest leg. Drag shows both out and back, while on a slow link one leg's few
     * readings may all fall on its ramps.
     */
    double currentA() {
        return legCurrentsA.stream().sorted().toList().get(legCurrentsA.size() - 2);
    }

    private void stopAt(double station, int direction, boolean extendToo) {
        swingTo(station);
        pinpoint(direction);
        keepFrame(station, false);
        if (extendToo) {
            tool.extend(() -> {});
            keepFrame(station, true);
            tool.retract();
        }
        kept.add(new Kept(standsAtDeg, direction, extendToo));
    }

    private void swingTo(double station) {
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

    private void keepFrame(double station, boolean extended) {
        tool.keepFrame(FRAME_WAIT_S, angleDeg(station), extended);
    }

    private double angleDeg(Sighting sighting, Kept at) {
        if (sighting instanceof Sighting.Refusal refusal) {
            throw Fault.Kind.CALIBRATION.because(Text.format(
                    "The camera could not read the sweep at %.0f°: %s. Clean the calibrator there, and check the light.",
                    at.motorDeg - zeroMotorDeg, refusal.reason()));
        }
        return ((Sighting.Reading) sighting).angleDeg();
    }

    private double angleDeg(double station) {
        Travel travel = profile.travel();
        return travel.middleDeg() + outward * travel.spanDeg() * (station / (STATIONS - 1) - 0.5);
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
