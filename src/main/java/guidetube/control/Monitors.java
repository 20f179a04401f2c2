package guidetube.control;

import guidetube.Text;
import guidetube.control.Snapshot.Guides;
import guidetube.journal.Entry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What must stay true, checked on every cycle, whatever the procedure is doing and whatever is latched. A monitor throws
 * the fault that it finds.
 */
final class Monitors {
    /** The most lift that counts as being down. */
    static final double DOWN_MM = 1;

    private static final double SAG_MM = 0.5;
    private static final double IDLE_INTERVAL_S = 0.2;
    /** A cable swinging through the view should not end a probe's run. */
    private static final double BLIND_S = 1.5;
    /** The switch's hysteresis and the backlash both lie within this of its edge. */
    private static final double SWITCH_ZONE_DEG = 1;

    private static final long CLOCK_JUMP_MILLIS = 2000;

    private final MachineState state;
    private final List<Runnable> peerMonitors;
    private final List<Runnable> driveMonitors;
    private long lastNanos;
    private long lastMillis;
    private @Nullable Long lookingSince;

    Monitors(MachineState state) {
        this.state = state;
        peerMonitors = List.of(
                () -> state.manipulator.check(state.retracted()),
                state.primary::checkProbe,
                state.primary::checkPusher,
                state.secondary::checkProbe,
                state.secondary::checkPusher,
                this::checkProbesClear);
        // A cause comes before its effects, since the first fault found is the one that is named first.
        driveMonitors = List.of(
                this::checkEmergencyStop,
                this::checkController,
                state.axis::checkJump,
                this::checkRange,
                state.axis::checkPower,
                () -> state.cylinder.check(state.axis.state(), state.overrides.covers(Sensor.RETRACTED_SWITCH)),
                this::checkCreep,
                this::checkEndSwitch);
        lastNanos = state.clock.nanos();
        lastMillis = state.clock.now().toEpochMilli();
    }

    /** Runs before the permits are renewed: after a sleep of the host they must lapse, not come back to life. */
    void checkClock() {
        long nanos = state.clock.nanos();
        long millis = state.clock.now().toEpochMilli();
        long gapMillis = (nanos - lastNanos) / 1_000_000;
        long jumpMillis = millis - lastMillis - gapMillis;
        lastNanos = nanos;
        lastMillis = millis;
        boolean jumped = Math.abs(jumpMillis) > CLOCK_JUMP_MILLIS;
        if (jumped) {
            state.logbook.write(new Entry.Warned(Text.format("The wall clock jumped by %+.1f s.", jumpMillis / 1e3)));
        }
        if (jumped && (state.pushPermitted() || state.manipulator.permitted())) {
            throw Fault.Kind.CLOCK.because("The clock jumped while a permit was out; the host may have slept.");
        }
    }

    /** Needs no link to the controller. */
    void checkPeers() {
        run(peerMonitors);
    }

    void checkDrive(DriveState reading) {
        state.cylinder.update(reading);
        state.axis.update(reading);
        run(driveMonitors);
        // An override that runs out in mid-shot lets the probes finish.
        if (!state.pushPermitted()) {
            state.overrides.expire();
        }
    }

    /** Apart from the rest, since reading a frame takes time that a halt must not wait for. */
    void checkCamera(boolean idle) {
        run(List.of(() -> look(idle)));
    }

    /** Time without a link is not time that the camera was blind. */
    void forgetLook() {
        lookingSince = null;
    }

    /** Runs them all and latches what they find. Only a fault that is news unwinds to the handler. */
    private void run(List<Runnable> monitors) {
        Fault.Tripped news = null;
        for (Runnable monitor : monitors) {
            try {
                monitor.run();
            } catch (Fault.Tripped tripped) {
                if (state.latch(tripped.fault) && news == null) {
                    news = tripped;
                }
            }
        }
        if (news != null) {
            throw news;
        }
    }

    private void checkProbesClear() {
        boolean swinging = state.axis.moving() && !state.axis.braking();
        if ((swinging || state.manipulator.permitted()) && !state.probesClear()) {
            throw Fault.Kind.PUSHER.because(
                    state.runningStandard()
                            ? "A pusher began to run the reference standard while the tool was moving."
                            : "A probe was no longer known to be clear while the tool was moving.");
        }
    }

    private void checkEmergencyStop() {
        if (state.axis.state().emergencyStop()) {
            throw Fault.Kind.EMERGENCY_STOP.because("The emergency stop was pressed.");
        }
    }

    private void checkController() {
        DriveState.DeviceFault fault = state.axis.state().fault();
        if (fault == null) {
            return;
        }
        // A fault in mid-move may be a stall, and a tool that does not lock has dropped.
        if (fault.positionLost() || state.axis.moving() || !state.tool.drive().locksAtRest()) {
            state.voidCalibration();
        }
        throw Fault.Kind.CONTROLLER_FAULT.because("The controller reports a fault: " + fault.description() + ".");
    }

    private void checkRange() {
        if (state.angle.calibrated()
                && !state.axis.withinLimits(state.axis.state().motorDeg())) {
            // The controller will not power the motor outside its limits. A new calibration sets wider ones first.
            state.voidCalibration();
            throw Fault.Kind.CREEP.because("The guides have crept past their position limit.");
        }
    }

    private void checkCreep() {
        if (state.angle.calibrated()) {
            state.axis.checkCreep();
        }
    }

    /** Looks at the standing tool now and then. */
    private void look(boolean idle) {
        long now = state.clock.nanos();
        boolean still = state.axis.state().settled() && !state.axis.moving();
        long interval = Nanos.of(idle ? IDLE_INTERVAL_S : state.tool.accuracy().watchIntervalS());
        long lastLook = idle ? state.camera.viewAt() : Math.max(state.camera.viewAt(), state.stillSince());
        if (!state.angle.calibrated() || !still || now - lastLook < interval) {
            lookingSince = null;
            return;
        }
        if (lookingSince == null || !state.cameraInUse()) {
            lookingSince = now;
        }
        CameraTracker.View view =
                state.camera.look(state.angle.reference(), Math.max(state.axis.stillSince(), now - Nanos.of(BLIND_S)));
        if (!state.cameraInUse()) {
            return;
        }
        if (view != null) {
            checkView(view);
        } else if (now - lookingSince > Nanos.of(BLIND_S)) {
            throw state.camera.blindSince(lookingSince);
        }
    }

    private void checkView(CameraTracker.View view) {
        // While a walker turns the tool, nobody knows how the load winds the drive up.
        boolean turnsUnderLoad =
                state.setup.loadNm() > 0 && state.manipulator.footing.walks() && state.manipulator.permitted();
        if (!turnsUnderLoad && state.angle.disagreesWith(view.angleDeg())) {
            throw state.angle.disagreement(view.angleDeg());
        }
        Guides guides = state.cylinder.guides();
        if (state.cameraSeesLift()
                && guides == Guides.EXTENDED
                && view.liftMm() < state.tool.lift().seatedMm() - SAG_MM) {
            throw state.cylinder.doubt(Text.format("The guides have sagged to %.1f mm.", view.liftMm()));
        }
        if (state.cameraSeesLift() && guides == Guides.RETRACTED && view.liftMm() > DOWN_MM + SAG_MM) {
            throw state.cylinder.doubt(
                    Text.format("The guides have risen to %.1f mm without a command.", view.liftMm()));
        }
        Double target = state.target.angleDeg();
        if (state.pushPermitted() && target != null && Math.abs(view.angleDeg() - target) > state.tool.toleranceDeg()) {
            throw Fault.Kind.CREEP.because(
                    Text.format("The guides have crept to %.2f° from their target of %.2f°.", view.angleDeg(), target));
        }
    }

    private void checkEndSwitch() {
        if (state.angle.calibrated()
                && state.axis.state().endSwitch()
                && state.tool.travel().clearOfSwitchDeg(state.angle.motorDeg()) > SWITCH_ZONE_DEG
                && !state.overrides.covers(Sensor.END_SWITCH)) {
            throw Fault.Kind.END_SWITCH.because(Text.format(
                    "The end switch is closed at %.1f°, inside the working range.", state.angle.motorDeg()));
        }
    }
}
