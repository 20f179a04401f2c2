package guidetube.campaign;

import guidetube.control.Snapshot;
import guidetube.loop.LoopStatus;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One kind of fault, to be injected at given cycles of the host's procedures, one point at a time. A point waits until
 * the last fault is over and its step of the procedure comes round again.
 */
final class CycleFaults {
    /** A cycle, counted from the start of a step that the host shows as its progress. */
    record Point(String step, int cycle, boolean ofCalibration) {}

    /** Long enough for the host to find a blind camera, a stuck probe or a silent peer. */
    private static final double LASTS_S = 3;

    private final FaultKind kind;
    private final List<Point> pending;

    private final Map<String, Point> lastPoints = new LinkedHashMap<>();

    private String step = "";
    private boolean ofCalibration;
    private int cycle;
    private long hostCycle;
    private boolean undisturbed;
    private @Nullable Point due;

    /** Injects nothing. */
    CycleFaults() {
        this(FaultKind.OfHost.STOP, List.of());
    }

    CycleFaults(FaultKind kind, List<Point> points) {
        this.kind = kind;
        pending = new ArrayList<>(points);
    }

    /** Counts the cycles. The tool is quiet when no fault is in force. */
    void hostShows(LoopStatus status, boolean calibrating, boolean quiet) {
        Snapshot machine = status.machine();
        boolean newCycle = machine.cycle() != hostCycle;
        hostCycle = machine.cycle();
        undisturbed &= machine.fault() == null;
        boolean ready = quiet && machine.fault() == null && due == null;
        String now = stepOf(status, calibrating);
        if (!now.equals(step)) {
            // Passes differ in length by a few cycles, so a point may lie past the end of this one.
            due = ready && undisturbed ? find(Integer.MAX_VALUE) : due;
            if (!step.isEmpty()) {
                lastPoints.put(step, new Point(step, cycle, ofCalibration));
            }
            ofCalibration = calibrating;
            step = now;
            cycle = 0;
            undisturbed = true;

        } else if (newCycle) {
            cycle++;
        } else {
            return;
        }
        if (ready && due == null) {
            due = find(cycle);
        }
    }

    /** Returns the fault once, when its point has come. */
    @Nullable
    ScheduledFault takeDue() {
        if (due == null) {
            return null;
        }
        pending.remove(due);
        due = null;
        return new ScheduledFault(kind, ScheduledFault.Phase.ANY, 0, LASTS_S);
    }

    boolean waiting() {
        return !pending.isEmpty();
    }

    boolean awaitsCalibration() {
        return pending.stream().anyMatch(Point::ofCalibration);
    }

    /** A pending point of this step, from the present cycle up to the given one. */
    private @Nullable Point find(int untilCycle) {
        for (Point point : pending) {
            if (point.cycle >= cycle && point.cycle <= untilCycle && point.step.equals(step)) {
                return point;
            }
        }
        return null;
    }

    /** Every cycle of each step's latest pass. */
    List<Point> pointsSeen() {
        return lastPoints.values().stream()
                .flatMap(last -> IntStream.rangeClosed(0, last.cycle)
                        .mapToObj(each -> new Point(last.step, each, last.ofCalibration)))
                .toList();
    }

    private static String stepOf(LoopStatus status, boolean calibrating) {
        String step = status.progress().step();
        return step.isEmpty() && calibrating && status.machine().activity() != null ? "Before calibrating" : step;
    }
}
