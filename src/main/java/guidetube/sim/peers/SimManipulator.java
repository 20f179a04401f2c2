package guidetube.sim.peers;

import guidetube.Internal;
import guidetube.control.Manipulator;
import guidetube.plan.PlanRules;
import guidetube.sim.Fault;
import guidetube.sim.PlantFaults;
import guidetube.sim.SimClock;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The machine that carries the tool. Where it believes itself to be can differ from where it is. */
@Internal
public final class SimManipulator implements Manipulator {
    private final TubeFinder tubes;
    private final PlanRules times;
    private final PlantFaults faults;
    private final PermitWatchdog permit;

    private long serial;
    private int restarts;
    private String run = "";
    private @Nullable Tube destination;
    private @Nullable Tube believedAt;
    private Optional<Report> report = Optional.of(new Report(0, false, null));

    private double xMm;
    private double yMm;
    /** How many pitches it has miscounted since it was last located. */
    private int slips;

    private boolean disturbedSinceLook;
    private boolean walking;
    private double secondsToGo;

    public SimManipulator(TubeFinder tubes, PlanRules times, SimClock clock, PlantFaults faults) {
        this.tubes = tubes;
        this.times = times;
        this.faults = faults;
        permit = new PermitWatchdog(clock);
    }

    /** Moves it to a point without updating the position that it believes in. */
    public void park(double atXMm, double atYMm) {
        xMm = atXMm;
        yMm = atYMm;
        believedAt = null;
        walking = false;
    }

    @Override
    public Optional<Report> exchange(Order order) {
        return faults.on(Fault.MANIPULATOR_SILENT) ? Optional.empty() : obey(order);
    }

    /** Takes an order at the machine's own panel, which works even while the link is broken. */
    public Optional<Report> obey(Order order) {
        if (faults.take(Fault.MANIPULATOR_RESTART)) {
            run = "restart " + ++restarts;
        }
        serial = order.serial();
        if (!Objects.equals(destination, order.destination())) {
            destination = order.destination();
            walking = false;
        }
        permit.renew(destination != null);
        if (destination != null && !walking && !destination.equals(believedAt)) {
            walking = true;
            believedAt = null;
            secondsToGo = times.moveS()
                    + Math.hypot(trueXMm(destination) - xMm, trueYMm(destination) - yMm) / times.travelMmPerS();
        }
        TubeId at = believedAt == null || moving() ? null : believedAt.id();
        Report last = report.orElseThrow();
        if (last.serial() != serial
                || !last.run().equals(run)
                || last.moving() != moving()
                || !Objects.equals(last.at(), at)) {
            report = Optional.of(new Report(serial, moving(), at, run));
        }
        return report;
    }

    public void step(double dt, boolean guidesRetracted) {
        disturbedSinceLook |= faults.on(Fault.TOOL_REMOVED);
        // Extended guides would hold it back, so a slip waits for them to come down.
        if (faults.on(Fault.MANIPULATOR_SLIP) && guidesRetracted && faults.take(Fault.MANIPULATOR_SLIP)) {
            slips++;
            xMm += tubes.pitchXMm();
            yMm += tubes.pitchYMm();
        }
        walking = walking && permit.held();
        if (walking && destination != null) {
            walk(dt, destination);
        } else if (faults.on(Fault.MANIPULATOR_DRIFT)) {
            xMm += faults.magnitude(Fault.MANIPULATOR_DRIFT) * dt;
            believedAt = null;
        }
    }

    private void walk(double dt, Tube to) {
        if (dt >= secondsToGo) {
            walking = false;
            standAt(to);
        } else {
            xMm += (trueXMm(to) - xMm) * dt / secondsToGo;
            yMm += (trueYMm(to) - yMm) * dt / secondsToGo;
            secondsToGo -= dt;
        }
    }

    private void standAt(Tube tube) {
        believedAt = tube;
        xMm = trueXMm(tube);
        yMm = trueYMm(tube);
    }

    /** Where it ends up when it walks to this tube. */
    private double trueXMm(Tube tube) {
        double x = faults.on(Fault.MIRRORED_LEG) ? 2 * tubes.middleXMm() - tube.xMm() : tube.xMm();
        return x + slips * tubes.pitchXMm();
    }

    private double trueYMm(Tube tube) {
        return tube.yMm() + slips * tubes.pitchYMm();
    }

    /** The operator finds its place on the sheet again. That cannot succeed with the wrong leg's map. */
    public boolean relocate() {
        if (faults.on(Fault.MIRRORED_LEG)) {
            return false;
        }
        slips = 0;
        disturbedSinceLook = true;
        if (believedAt != null) {
            standAt(believedAt);
        }
        return true;
    }

    /** Whether it was relocated, or the tool taken off it, since the operator last looked at a landmark. */
    public boolean disturbedSinceLook() {
        return disturbedSinceLook;
    }

    public void lookedAt() {
        disturbedSinceLook = false;
    }

    public boolean moving() {
        return walking || faults.on(Fault.MANIPULATOR_DRIFT);
    }

    public Optional<TubeId> permit() {
        return destination != null && permit.held() ? Optional.of(destination.id()) : Optional.empty();
    }

    public double xMm() {
        return xMm;
    }

    public double yMm() {
        return yMm;
    }
}
