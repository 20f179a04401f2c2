package guidetube.control;

import guidetube.Text;
import guidetube.tool.Lift;
import org.jspecify.annotations.Nullable;

/** Works the cylinder. Neither end of a stroke is ever taken on a timer alone. */
final class Lifting {
    private static final double STROKE_MARGIN = 1.15;

    private final MachineState state;
    private final Interlocks interlocks;
    private final Supervisor supervisor;
    private final Measuring measuring;
    private final LiftCylinder cylinder;
    private final Lift lift;

    Lifting(MachineState state, Interlocks interlocks, Supervisor supervisor, Measuring measuring) {
        this.state = state;
        this.interlocks = interlocks;
        this.supervisor = supervisor;
        this.measuring = measuring;
        cylinder = state.cylinder;
        lift = state.tool.lift();
    }

    /** Returns how long the switch took to close. */
    double retract() {
        interlocks.requireRetract();
        if (state.retracted()) {
            return 0;
        }
        cylinder.command(false);
        boolean bySwitch = !state.overrides.covers(Sensor.RETRACTED_SWITCH);
        if (bySwitch && !supervisor.await("the retracted switch", deadlineS(), cylinder::switchClosed)) {
            throw Fault.Kind.LIFT.because(
                    "The retracted switch did not close: the cylinder is stuck, or the switch has failed.");
        }
        double tookS = cylinder.sinceCommandS();
        long closedAt = state.clock.nanos();
        waitOut(state.angle.calibrated() ? state.angle.reference().retractS() : lift.strokeS());
        if (bySwitch && !cylinder.switchProvesRetracted()) {
            throw Fault.Kind.RETRACTED_SWITCH.because(
                    "The retracted switch has not both opened and closed in this stroke, so it proves nothing.");
        }
        if (state.cameraSeesLift() || !bySwitch) {
            double liftMm = measuring
                    .measure(closedAt, deadlineS(), view -> view.liftMm() <= Monitors.DOWN_MM)
                    .liftMm();
            if (liftMm > Monitors.DOWN_MM) {
                throw stillUp(liftMm);
            }
        }
        cylinder.arrived();
        // An override may have run out during the stroke.
        cylinder.check(state.axis.state(), state.overrides.covers(Sensor.RETRACTED_SWITCH));
        return tookS;
    }

    void riseWhereParked(Runnable eachCycle) {
        interlocks.requireRiseWhereParked();
        // A tool that does not lock may have been falling when the motor caught it, or left pressing by a dead host.
        awaitStandstill();
        state.axis.easeOff();
        awaitStandstill();
        rise(eachCycle);
    }

    void riseAsTheyStand(CheckedShot here) {
        interlocks.requireRiseAsTheyStand(here);
        state.axis.rest();
        rise(() -> {});
    }

    /** Returns the camera's view of the guides at the sheet, or null when the camera is overridden. */
    CameraTracker.@Nullable View extend(CheckedShot shot) {
        interlocks.requireExtend(shot);
        state.axis.rest();
        return rise(() -> {});
    }

    private CameraTracker.@Nullable View rise(Runnable eachCycle) {
        cylinder.command(true);
        double strokeS = state.angle.calibrated() ? state.angle.reference().extendS() : lift.strokeS();
        boolean bySwitch = !state.overrides.covers(Sensor.RETRACTED_SWITCH);
        boolean left = supervisor.await("the guides to rise", deadlineS(), () -> {
            eachCycle.run();
            return !(bySwitch && cylinder.switchClosed()) && cylinder.sinceSwitchedS() >= STROKE_MARGIN * strokeS;
        });
        CameraTracker.View view = null;
        if (state.cameraInUse()) {
            view = measuring.measure(state.clock.nanos(), left ? deadlineS() : 0, this::isSeated);
        }
        if (!left && view != null && state.cameraSeesLift() && isSeated(view)) {
            throw Fault.Kind.RETRACTED_SWITCH.because(
                    "The retracted switch stayed closed, although the camera sees the guides up.");
        }
        if (!left) {
            throw Fault.Kind.LIFT.because(
                    "The retracted switch did not open: there is no air, or the switch is stuck.");
        }
        if (view != null && !isSeated(view)) {
            throw Fault.Kind.LIFT.because(
                    Text.format("The guides rose only %.1f mm of at least %.1f mm.", view.liftMm(), lift.seatedMm()));
        }
        cylinder.arrived();
        return view;
    }

    private void awaitStandstill() {
        if (!supervisor.await("standstill", deadlineS(), state.axis::still)) {
            throw RefusalCode.SWING_MOVING.because("the swing has not come to rest");
        }
    }

    private boolean isSeated(CameraTracker.View view) {
        return !state.cameraSeesLift() || view.liftMm() >= lift.seatedMm();
    }

    private void waitOut(double strokeS) {
        supervisor.await(
                "the end of the stroke", deadlineS(), () -> cylinder.sinceSwitchedS() >= STROKE_MARGIN * strokeS);
    }

    static RuntimeException stillUp(double liftMm) {
        return Fault.Kind.LIFT.because(Text.format("The camera sees the guides still %.1f mm up.", liftMm));
    }

    double deadlineS() {
        return 3 * lift.strokeS() + 0.5;
    }
}
