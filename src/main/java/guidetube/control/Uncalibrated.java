package guidetube.control;

import guidetube.journal.Entry;
import guidetube.journal.MountCalibration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;

/**
 * The tool during a mount calibration, in the drive's and the camera's own angles. The interlocks hold as ever, and no
 * push can be permitted from here.
 */
public final class Uncalibrated {
    private static final double FRAME_PATIENCE_S = 2;

    private final MachineState state;
    private final Supervisor supervisor;
    private final Motion motion;
    private final Lifting lifting;
    private final AngleSensor camera;
    private Sighting.Refusal lastRefusal = new Sighting.Refusal(0, "no frames are arriving");

    Uncalibrated(MachineState state, Supervisor supervisor, Motion motion, Lifting lifting, AngleSensor camera) {
        this.state = state;
        this.supervisor = supervisor;
        this.motion = motion;
        this.lifting = lifting;
        this.camera = camera;
    }

    public DriveState drive() {
        return state.axis.state();
    }

    public double cycleS() {
        return supervisor.cycleS();
    }

    public void extend(Runnable eachCycle) {
        lifting.riseWhereParked(eachCycle);
    }

    /** When the valve was last switched. */
    public long strokeBeganNanos() {
        return state.cylinder.commandedAt();
    }

    /** Returns how long the switch took to close. */
    public double retract() {
        return lifting.retract();
    }

    /** The same once the camera is fitted. It must see the guides down too, since work may follow at once. */
    public double retractInView() {
        double tookS = retract();
        long deadline = state.clock.nanos() + Nanos.of(lifting.deadlineS());
        Sighting.Reading seen = read(strokeBeganNanos());
        while (seen.liftMm() > Monitors.DOWN_MM) {
            if (seen.arrivedNanos() - deadline > 0) {
                state.cylinder.forget();
                throw Lifting.stillUp(seen.liftMm());
            }
            seen = read(seen.arrivedNanos() + 1);
        }
        return tookS;
    }

    /** Moves by short steps until the condition holds. Returns false if the distance runs out or the swing stalls first. */
    public boolean stepUntil(double mostDeg, double speedDegPerS, BooleanSupplier condition) {
        return motion.stepToward(drive().motorDeg() + mostDeg, speedDegPerS, condition) == Motion.End.TOLD_TO_STOP;
    }

    /** Moves by short steps for the whole distance, or until the condition holds. Returns false if the swing stalls first. */
    public boolean stepBy(double deg, double speedDegPerS, BooleanSupplier until) {
        return motion.stepToward(drive().motorDeg() + deg, speedDegPerS, until) != Motion.End.STALLED;
    }

    public void moveTo(double motorDeg, double speedDegPerS, Runnable eachCycle) {
        motion.moveTo(motorDeg, speedDegPerS, eachCycle);
    }

    /** Narrows the position limits once the switch is found. The current stays low until the ratio has been tested. */
    public void limitAround(double zeroMotorDeg) {
        motion.limitAround(zeroMotorDeg, state.homingCurrentA());
    }

    /** Keeps a frame for the fit, taken once the given latency has passed. */
    public void keepFrame(double latencyS, double nominalDeg, boolean extended) {
        long after = state.clock.nanos() + Nanos.of(latencyS);
        if (!supervisor.await(
                "a frame", latencyS + FRAME_PATIENCE_S, () -> camera.keepForFit(after, nominalDeg, extended))) {
            throw Fault.Kind.CAMERA.because("No frames are arriving from the camera.");
        }
    }

    /** The turn between the last two kept frames, if the unfitted camera can tell. No frame stays kept. */
    public OptionalDouble awaitRoughTurnDeg() {
        OptionalDouble turnDeg = supervisor.await("the camera", camera.roughTurnDeg());
        camera.forgetMount();
        return turnDeg;
    }

    /** Fits the camera to the kept frames, and says how that went. */
    public CameraFit awaitCameraFit() {
        return supervisor.await("the camera fit", camera.fit());
    }

    /** The same, where a failure is a fault. */
    public CameraFit.Fitted fitCamera() {
        CameraFit fit = awaitCameraFit();
        if (fit instanceof CameraFit.Failed failed) {
            throw Fault.Kind.CALIBRATION.because("The camera could not be fitted: " + failed.reason() + ".");
        }
        return (CameraFit.Fitted) fit;
    }

    /** The newest frame's reading, if one has arrived since the given time. Never waits. */
    public Optional<Sighting.Reading> glance(long arrivedAfterNanos) {
        Sighting sighting = camera.look(arrivedAfterNanos).orElse(null);
        if (sighting instanceof Sighting.Refusal refusal) {
            lastRefusal = refusal;
        }
        return sighting instanceof Sighting.Reading reading ? Optional.of(reading) : Optional.empty();
    }

    /** Waits for the reading of a frame that arrives after the given time. */
    public Sighting.Reading read(long arrivedAfterNanos) {
        Sighting.Reading[] found = new Sighting.Reading[1];
        boolean seen = supervisor.await("the camera", FRAME_PATIENCE_S, () -> {
            glance(arrivedAfterNanos).ifPresent(reading -> found[0] = reading);
            return found[0] != null;
        });
        if (!seen) {
            throw Fault.Kind.CAMERA.because("The camera cannot read the calibrator: " + lastRefusal.reason() + ".");
        }
        return found[0];
    }

    /** Puts a passed calibration in force. */
    public void adopt(MountCalibration record, Reference reference) {
        if (!record.passed()) {
            throw new IllegalArgumentException("only a calibration that passed can be put in force");
        }
        motion.limitAround(reference.zeroMotorDeg(), state.tool.drive().currentLimitA());
        state.logbook.write(new Entry.Calibrated(record));
        state.angle.adopt(reference);
    }
}
