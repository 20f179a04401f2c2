package guidetube.sim.peers;

import guidetube.Internal;
import guidetube.control.Manipulator;
import guidetube.control.PeerFault;
import guidetube.plan.PlanRules;
import guidetube.sim.Fault;
import guidetube.sim.PlantFaults;
import guidetube.sim.SimClock;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Walker;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The machine that carries the tool. Where it believes itself to be can differ from where it is. */
@Internal
public final class SimManipulator implements Manipulator {
    private static final PeerFault OVERLOADED = new PeerFault(PeerFault.Kind.FAULT, 41, "a joint is overloaded");
    private static final PeerFault AT_ITS_LIMIT =
            new PeerFault(PeerFault.Kind.CANNOT_REACH, 12, "a joint is at its limit");

    private final TubeFinder tubes;
    private final PlanRules times;
    private final PlantFaults faults;
    private final PermitWatchdog permit;
    private final double fixedHeadingDeg;

    private int restarts;
    private String run = "";
    private Order order = new Order(0, null);
    private @Nullable Tube believedAt;
    private double believedHeadingDeg;
    private Optional<Report> report = Optional.of(new Report(0, false, null));

    private @Nullable SimWalker walker;
    /** The standing order's move or step is over, whether or not it was made. */
    private boolean orderDone;

    private @Nullable TubeId failedGrip;
    private @Nullable TubeId outOfReach;

    private double xMm;
    private double yMm;
    /** How many pitches it has miscounted since it was last located. */
    private int slips;

    private boolean disturbedSinceLook;
    private boolean travelling;
    private double secondsToGo;

    public SimManipulator(TubeFinder tubes, PlanRules times, double headingDeg, SimClock clock, PlantFaults faults) {
        fixedHeadingDeg = headingDeg;
        believedHeadingDeg = headingDeg;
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
        travelling = false;
    }

    /** It walks from now on, or with null no longer does. */
    public void use(@Nullable SimWalker legs) {
        walker = legs;
        slips = 0;
    }

    public Optional<SimWalker> walker() {
        return Optional.ofNullable(walker);
    }

    /** The same for a walker's arm, by its length and its angle from forward. */
    public void parkArm(double lengthMm, double angleDeg) {
        Stance stance = Objects.requireNonNull(walker).believed();
        believedHeadingDeg = Math.IEEEremainder(stance.facingDeg() + angleDeg, 360);
        double heading = Math.toRadians(believedHeadingDeg);
        park(
                stance.pivot().xMm() + slips * tubes.pitchXMm() + lengthMm * Math.cos(heading),
                stance.pivot().yMm() + slips * tubes.pitchYMm() + lengthMm * Math.sin(heading));
    }

    @Override
    public Optional<Report> exchange(Order order) {
        return faults.on(Fault.MANIPULATOR_SILENT) ? Optional.empty() : obey(order);
    }

    /** Takes an order at the machine's own panel, which works even while the link is broken. */
    public Optional<Report> obey(Order next) {
        if (faults.take(Fault.MANIPULATOR_RESTART)) {
            run = "restart " + ++restarts;
        }
        if (!next.equals(order)) {
            travelling &= Objects.equals(next.destination(), order.destination())
                    && Objects.equals(next.step(), order.step());
            orderDone = false;
            failedGrip = next.serial() == order.serial() ? failedGrip : null;
            order = next;
        }
        permit.renew(order.permits());
        PeerFault fault = ownFault();
        if (fault != null) {
            travelling = false;
        } else if (!travelling && !orderDone) {
            begin();
        }
        Report now = new Report(
                order.serial(),
                moving(),
                believedAt == null || moving() ? null : believedAt.id(),
                run,
                reportedHeadingDeg(),
                walker == null || stepping() ? null : ReportedStance.of(walker.believed()),
                failedGrip,
                fault);
        if (!now.equals(report.orElseThrow())) {
            report = Optional.of(now);
        }
        return report;
    }

    /** The placement that it cannot reach is the first that it is sent to under that fault. */
    private @Nullable PeerFault ownFault() {
        TubeId sentTo = order.destination() == null ? null : order.destination().id();
        if (!faults.on(Fault.MANIPULATOR_CANNOT_REACH)) {
            outOfReach = null;
        } else if (outOfReach == null) {
            outOfReach = sentTo;
        }
        if (faults.on(Fault.MANIPULATOR_FAULT)) {
            return OVERLOADED;
        }
        return sentTo != null && sentTo.equals(outOfReach) ? AT_ITS_LIMIT : null;
    }

    private void begin() {
        Tube destination = order.destination();
        StepPermit step = order.step();
        if (destination != null && !(destination.equals(believedAt) && believedHeadingDeg == headingAt(destination))) {
            travelling = true;
            believedAt = null;
            secondsToGo = times.moveS()
                    + Math.hypot(trueXMm(destination) - xMm, trueYMm(destination) - yMm) / times.travelMmPerS();
        } else if (step != null
                && walker != null
                && failedGrip == null
                && !ReportedStance.of(walker.believed()).names(step.to())) {
            travelling = true;
            believedAt = null;
            secondsToGo = walker.geometry().stepS();
        }
    }

    /** One that cannot turn the tool has no heading to tell, unless the tool has been knocked askew. */
    private @Nullable Double reportedHeadingDeg() {
        return faults.on(Fault.HEADING_MISSING) || (walker == null && believedHeadingDeg == fixedHeadingDeg)
                ? null
                : believedHeadingDeg;
    }

    public void step(double dt, boolean guidesRetracted) {
        disturbedSinceLook |= faults.on(Fault.TOOL_REMOVED);
        // Extended guides would hold it back, so a slip waits for them to come down.
        if (faults.on(Fault.MANIPULATOR_SLIP) && guidesRetracted && faults.take(Fault.MANIPULATOR_SLIP)) {
            slip(1);
        }
        travelling = travelling && permit.held();
        Tube destination = order.destination();
        StepPermit step = order.step();
        if (travelling && destination != null) {
            travel(dt, destination);
        } else if (travelling && step != null && walker != null) {
            secondsToGo -= dt;
            if (secondsToGo <= 0) {
                endStep(walker, step);
            }
        } else if (faults.on(Fault.MANIPULATOR_DRIFT)) {
            xMm += faults.magnitude(Fault.MANIPULATOR_DRIFT) * dt;
            believedAt = null;
        }
    }

    private void travel(double dt, Tube to) {
        double toDeg = headingAt(to);
        if (dt >= secondsToGo) {
            travelling = false;
            believedHeadingDeg = toDeg;
            standAt(to);
        } else {
            xMm += (trueXMm(to) - xMm) * dt / secondsToGo;
            yMm += (trueYMm(to) - yMm) * dt / secondsToGo;
            believedHeadingDeg += Math.IEEEremainder(toDeg - believedHeadingDeg, 360) * dt / secondsToGo;
            secondsToGo -= dt;
        }
    }

    private double headingAt(Tube tube) {
        return (walker == null
                        ? fixedHeadingDeg
                        : walker.believed().poseAt(tube).headingDeg())
                + faults.magnitude(Fault.HEADING_OFF);
    }

    /** The old holds carry the body until the step is over, so one that is cut short changes nothing. */
    private void endStep(SimWalker legs, StepPermit step) {
        travelling = false;
        orderDone = true;
        if (faults.on(Fault.STEP_SLIPS) && legs.findsHolds(step, slips + 1) && faults.take(Fault.STEP_SLIPS)) {
            slip(1);
        }
        Stance from = legs.believed();
        failedGrip = legs.end(step, slips);
        if (failedGrip == null) {
            double dx = xMm - from.pivot().xMm() - slips * tubes.pitchXMm();
            double dy = yMm - from.pivot().yMm() - slips * tubes.pitchYMm();
            parkArm(Math.hypot(dx, dy), Math.toDegrees(Math.atan2(dy, dx)) - from.facingDeg());
        }
    }

    private void slip(int pitches) {
        slips += pitches;
        xMm += pitches * tubes.pitchXMm();
        yMm += pitches * tubes.pitchYMm();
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
        slip(walker == null ? 0 : -slips);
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
        return travelling || faults.on(Fault.MANIPULATOR_DRIFT);
    }

    private boolean stepping() {
        return travelling && order.step() != null;
    }

    /** Where the tool, or a walker's pivot, may go. */
    public Optional<TubeId> permit() {
        Tube to = order.step() == null ? order.destination() : order.step().to().pivot();
        return to != null && permit.held() ? Optional.of(to.id()) : Optional.empty();
    }

    /** The latest order, whose permit may have lapsed. */
    public Order order() {
        return order;
    }

    public double believedHeadingDeg() {
        return believedHeadingDeg;
    }

    public double headingDeg() {
        return believedHeadingDeg + faults.magnitude(Fault.HEADING_WRONG);
    }

    /** Where a walker's feet really are. */
    public List<Walker.Foot> feet() {
        return walker == null ? List.of() : walker.feet(slips);
    }

    public double xMm() {
        return xMm;
    }

    public double yMm() {
        return yMm;
    }
}
