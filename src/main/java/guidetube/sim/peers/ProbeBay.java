package guidetube.sim.peers;

import guidetube.Text;
import guidetube.control.Pusher;
import guidetube.control.Pusher.Group;
import guidetube.control.Pusher.GroupState;
import guidetube.control.Pusher.Request;
import guidetube.control.Pusher.Task;
import guidetube.journal.Probe;
import guidetube.sim.Fault;
import guidetube.sim.PlantFaults;
import guidetube.sim.SimClock;
import guidetube.tool.Guide;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A simulated pusher's work between shots: changing its probe, and running the reference standard. */
final class ProbeBay {
    /** Far quicker than a crew, so that a rehearsal is not spent waiting. */
    private static final double CHANGE_S = 5;

    private static final double STANDARD_S = 2;

    private final Guide guide;
    private final SimClock clock;
    private final PlantFaults faults;
    private final List<SimPusher.StandardRun> standards = new ArrayList<>();
    private Probe probe = Probe.NOT_REPORTED;
    private Group group = Group.NONE;
    private @Nullable Request task;
    private double leftS;
    private long servedOrder;

    ProbeBay(Guide guide, SimClock clock, PlantFaults faults) {
        this.guide = guide;
        this.clock = clock;
        this.faults = faults;
    }

    /** With no probe ever fitted, it reports neither probe nor group. */
    void fit(Probe fitted, Group latest) {
        probe = fitted;
        group = latest;
    }

    /** Each request is served once, and to its end even if it is taken back. */
    void serve(Pusher.Order order) {
        Request request = order.request();
        if (task == null && request != null && request.task() != Task.GET_READY && order.serial() != servedOrder) {
            servedOrder = order.serial();
            task = request;
            leftS = request.task().runsStandard() ? STANDARD_S : CHANGE_S;
        }
    }

    void step(double dt) {
        leftS -= dt;
        if (task != null && leftS <= 0) {
            finish(task);
            task = null;
        }
    }

    boolean busy() {
        return task != null;
    }

    boolean runningStandard() {
        return task != null && task.task().runsStandard();
    }

    Pusher.Readiness readiness() {
        boolean ready = !busy() && !faults.on(Fault.PUSHER_NOT_READY, guide);
        return new Pusher.Readiness(ready, runningStandard(), probe, probe.reported() ? group : null);
    }

    Probe probe() {
        return probe;
    }

    Group group() {
        return group;
    }

    List<SimPusher.StandardRun> standards() {
        return List.copyOf(standards);
    }

    private void finish(Request done) {
        if (done.task() == Task.FIT_PROBE) {
            fit(new Probe(done.probe(), "SIM-" + name()), Group.NONE);
            return;
        }
        boolean opens = done.task() == Task.OPEN_GROUP;
        boolean good = opens || !faults.on(Fault.STANDARD_FAILS, guide);
        standards.add(new SimPusher.StandardRun(clock.nanos(), probe, opens, good));
        group = opens
                ? new Group(name(), GroupState.OPEN)
                : new Group(group.label(), good ? GroupState.CLOSED : GroupState.FAILED);
    }

    /** From the time of day, so that a later simulation on the same journal uses other names. */
    private String name() {
        return Text.word(guide).charAt(0) + "-" + Long.toString(clock.now().toEpochMilli(), 36);
    }
}
