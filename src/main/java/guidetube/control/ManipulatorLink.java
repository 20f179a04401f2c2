package guidetube.control;

import guidetube.Text;
import guidetube.tubesheet.Pose;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Walker;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The manipulator that carries the tool: its move permit, what it says, and the pose that it holds the tool in. */
final class ManipulatorLink {
    /** A reported heading may waver by this much. A greater change is a turn. */
    private static final double STEADY_DEG = 0.1;

    final Footing footing = new Footing();

    private final Manipulator manipulator;
    private final double fixedHeadingDeg;
    private final PermitExpiry expiry;
    private final MoveLog moves;
    private Manipulator.Order order;
    private Manipulator.@Nullable Report report;
    /** With the heading that was reported on arrival. */
    private @Nullable Pose pose;
    /** With the heading that the permit asked for. */
    private @Nullable Pose asked;
    /** The latest that was reported. */
    private double headingDeg;

    private boolean parked;
    /** A manual manipulator goes on repeating its last answer, which counts no more once it has ended as a statement. */
    private boolean answerEnded;
    /** What has been stated of its place was stated by an earlier operator. */
    private boolean inherited;

    private boolean located;

    /** The latest report, which outlasts a silence. */
    private Manipulator.@Nullable Report lastHeard;

    ManipulatorLink(Manipulator manipulator, Clock clock, Logbook logbook, long firstSerial, double fixedHeadingDeg) {
        this.fixedHeadingDeg = fixedHeadingDeg;
        headingDeg = fixedHeadingDeg;
        moves = new MoveLog(logbook);
        expiry = new PermitExpiry(clock);
        this.manipulator = manipulator;
        order = new Manipulator.Order(firstSerial, null);
    }

    void update() {
        if (permitted()) {
            expiry.requireUnbroken(order.serial());
        }
        moves.follow(order, report);
        report = manipulator.exchange(order).filter(said -> !answerEnded).orElse(null);
        if (report != null && (report.moving() || (lastHeard != null && !samePlace(lastHeard, report)))) {
            parked = false;
        }
        if (report != null && report.headingDeg() != null) {
            headingDeg = report.headingDeg();
        }
        if (permitted()) {
            expiry.renewed();
        } else if (report != null && report.serial() == order.serial()) {
            expiry.givenUp();
        }
    }

    void check(boolean guidesDown) {
        checkSameRun();
        checkOwnFault();
        if (report != null && report.moving() && !permitted()) {
            located = false;
        }
        if (report == null) {
            if (permitted() || (pose != null && !guidesDown)) {
                throw lost("The manipulator is silent.");
            }
        } else if (!permitted() && report.moving() && (pose != null || !guidesDown)) {
            throw lost("The manipulator is moving without a permit.");
        } else if (pose != null && !pose.tube().id().equals(report.at())) {
            throw lost("The manipulator has left " + pose.tube().id() + " without a permit.");
        } else if (pose != null && !holdsHeading(report, pose.headingDeg())) {
            throw lost(Text.format(
                    "The manipulator no longer reports the heading of %.2f°, and had no permit to turn.",
                    pose.headingDeg()));
        } else if (!manual() && footing.contradictedBy(report)) {
            if (pose != null || permitted() || !guidesDown) {
                throw lost("The walker has left its stance at " + footing.stance() + " without a permit.");
            }
            dropPose();
        }
    }

    /** A machine that has faulted may have slipped. A walker's route has no way round a step that it cannot make. */
    private void checkOwnFault() {
        PeerFault own = report == null ? null : report.fault();
        if (own != null && (own.kind() == PeerFault.Kind.FAULT || (order.step() != null && cannotReach() != null))) {
            dropPose();
            throw Fault.Kind.MANIPULATOR_FAULT.because(
                    own.kind() == PeerFault.Kind.FAULT
                            ? "The manipulator reports a fault (" + own.describe() + ")."
                            : "The manipulator cannot make its step (" + own.describe() + ").");
        }
    }

    /** Why it has given up the standing order and stands still, if it has. */
    @Nullable
    PeerFault cannotReach() {
        PeerFault own = report != null && reportsStanding() ? report.fault() : null;
        return own != null && own.kind() == PeerFault.Kind.CANNOT_REACH ? own : null;
    }

    /** A program that has restarted may have lost count of its steps, whatever place it names. */
    private void checkSameRun() {
        Manipulator.Report before = lastHeard;
        if (report == null) {
            return;
        }
        lastHeard = report;
        if (before != null && !before.run().equals(report.run()) && (located || pose != null || permitted())) {
            throw lost("The manipulator has come back as a new run of its program.");
        }
    }

    void permit(Pose destination) {
        give(new Manipulator.Order(order.serial() + 1, destination.tube(), destination.headingDeg()));
    }

    void permit(Manipulator.StepPermit step) {
        footing.forget();
        give(new Manipulator.Order(order.serial() + 1, null, null, step));
    }

    private void give(Manipulator.Order permit) {
        pose = null;
        parked = false;
        answerEnded = false;
        inherited = false;
        order = permit;
        update();
    }

    void withdraw() {
        if (permitted()) {
            order = new Manipulator.Order(order.serial() + 1, null);
            update();
        }
    }

    /** For a stop or a fault. A manipulator that is cut off in mid-travel stands nobody knows where. */
    void interrupt() {
        Pose destination = destination();
        if (order.step() != null || (destination != null && !reportsStandingAt(destination))) {
            dropPose();
        }
        withdraw();
    }

    boolean permitted() {
        return order.permits();
    }

    /** It has seen the standing order and is still, at this pose. */
    boolean reportsStandingAt(Pose wanted) {
        return reportsStanding() && report != null && wanted.tube().id().equals(report.at());
    }

    /** It has seen the step's permit, and is still again: elsewhere, or where it was after a grip that failed. */
    boolean reportsStepOver(Stance from) {
        Manipulator.ReportedStance now = reportedStance();
        return failedGrip() != null || (now != null && !now.names(from));
    }

    /** A person who gives a step up has no stance to report, and is taken at their word. */
    boolean reportsStandingIn(Stance stance, boolean gaveUp) {
        Manipulator.ReportedStance now = reportedStance();
        return now == null ? gaveUp && manual() : now.names(stance);
    }

    /** Null unless it has seen the standing order and is still. */
    Manipulator.@Nullable ReportedStance reportedStance() {
        return report != null && reportsStanding() ? report.stance() : null;
    }

    @Nullable
    TubeId failedGrip() {
        return report != null && reportsStanding() ? report.failedGrip() : null;
    }

    @Nullable
    Double reportedHeadingDeg() {
        return report == null ? null : report.headingDeg();
    }

    /** The best that is known of the heading, for what gravity does to the swing. */
    double headingDeg() {
        return headingDeg;
    }

    /** A manipulator that reports no heading has the fixed one. */
    void arrivedAt(Pose wanted) {
        if (!holds(wanted)) {
            asked = wanted;
            pose = new Pose(wanted.tube(), Objects.requireNonNullElse(reportedHeadingDeg(), fixedHeadingDeg));
        }
    }

    /** Whether a permit for this pose would bring nothing new. */
    boolean holds(Pose wanted) {
        return pose != null && (wanted.equals(pose) || wanted.equals(asked));
    }

    /** The next command may ask again for a heading that this one did not get. */
    void commandEnded() {
        asked = null;
    }

    boolean manual() {
        return manipulator.manual();
    }

    Snapshot.Carrier snapshot() {
        Stance known = footing.stance();
        Manipulator.StepPermit step = order.step();
        Manipulator.ReportedStance reported = report == null || manual() ? null : report.stance();
        return new Snapshot.Carrier(
                pose == null ? reportedHeadingDeg() : Double.valueOf(pose.headingDeg()),
                known == null ? reported : Manipulator.ReportedStance.of(known),
                step == null ? null : Manipulator.ReportedStance.of(step.to()));
    }

    /** Still, and without a permit, by its own word or by the operator's. */
    boolean standing() {
        return !permitted() && (reportsStanding() || parked);
    }

    /** The operator's word that the tool stands where nothing obstructs its swing. It never outlasts a move. */
    void declareParked() {
        endInheritedStatements();
        parked = !expiry.pending() && (report == null || !report.moving());
    }

    void endStatements() {
        parked = false;
        inherited = false;
        if (manipulator.manual()) {
            answerEnded = true;
            report = null;
            pose = null;
            footing.forget();
        }
    }

    /** A move that is under way will be answered for by the new operator. */
    void handOver() {
        inherited = !permitted();
    }

    void endInheritedStatements() {
        if (inherited) {
            endStatements();
        }
    }

    boolean earlierPermitMayStand() {
        return expiry.inheritedMayStand();
    }

    boolean parked() {
        return parked;
    }

    @Nullable
    Pose pose() {
        return pose;
    }

    @Nullable
    Pose destination() {
        Tube tube = order.destination();
        Double headingDeg = order.headingDeg();
        return tube == null || headingDeg == null ? null : new Pose(tube, headingDeg);
    }

    boolean located() {
        return located;
    }

    void setLocated(boolean checked) {
        located = checked;
    }

    /** Where it stands can no longer be trusted. */
    void dropPose() {
        footing.forget();
        pose = null;
        located = false;
    }

    private boolean reportsStanding() {
        return report != null && report.serial() == order.serial() && !report.moving();
    }

    private boolean holdsHeading(Manipulator.Report now, double wantedDeg) {
        Double reportedDeg = now.headingDeg();
        return reportedDeg == null
                ? !footing.walks() && wantedDeg == fixedHeadingDeg
                : Walker.apartDeg(reportedDeg, wantedDeg) <= STEADY_DEG;
    }

    private static boolean samePlace(Manipulator.Report before, Manipulator.Report now) {
        Double beforeDeg = before.headingDeg();
        Double nowDeg = now.headingDeg();
        return Objects.equals(before.at(), now.at())
                && before.run().equals(now.run())
                && (beforeDeg == null || nowDeg == null || Walker.apartDeg(beforeDeg, nowDeg) <= STEADY_DEG)
                && Objects.equals(pivotOf(before), pivotOf(now));
    }

    private static @Nullable TubeId pivotOf(Manipulator.Report said) {
        return said.stance() == null ? null : said.stance().pivot();
    }

    RuntimeException lost(String cause) {
        dropPose();
        return Fault.Kind.MANIPULATOR.because(cause);
    }
}
