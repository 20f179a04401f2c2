package guidetube.control;

import guidetube.Internal;
import guidetube.tubesheet.TubeId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The machine at the end of one cycle. Null means not known.
 *
 * @param activity the operation under way
 * @param waitingFor what that operation is waiting for
 * @param fault the first cause of the latch
 * @param drive null while the link is down
 * @param calibration the number of the mount calibration in force
 * @param located a position check has passed, and nothing has cast doubt on it since
 * @param whyNoSwing the interlock that forbids a swing or a manipulator move now
 * @param whyNoLift the interlock that forbids working the cylinder now
 * @param diskFailure why the journal cannot be written
 * @param faults all that is latched, first cause first
 * @param whyNoPush the interlock that forbids a probe run now, wherever the guides stand
 */
public record Snapshot(
        long cycle,
        long nanos,
        @Nullable String activity,
        @Nullable String waitingFor,
        @Nullable Fault fault,
        @Nullable DriveState drive,
        @Nullable Integer calibration,
        Swing swing,
        Camera camera,
        Guides guides,
        Probe primary,
        Probe secondary,
        @Nullable TubeId placement,
        @Nullable TubeId movePermit,
        boolean located,
        @Nullable Overridden override,
        @Nullable String whyNoSwing,
        @Nullable String whyNoLift,
        @Nullable String diskFailure,
        List<Fault> faults,
        @Nullable String whyNoPush,
        Carrier carrier) {

    public Snapshot(
            long cycle,
            long nanos,
            @Nullable String activity,
            @Nullable String waitingFor,
            @Nullable Fault fault,
            @Nullable DriveState drive,
            @Nullable Integer calibration,
            Swing swing,
            Camera camera,
            Guides guides,
            Probe primary,
            Probe secondary,
            @Nullable TubeId placement,
            @Nullable TubeId movePermit,
            boolean located,
            @Nullable Overridden override,
            @Nullable String whyNoSwing,
            @Nullable String whyNoLift,
            @Nullable String diskFailure) {
        this(
                cycle,
                nanos,
                activity,
                waitingFor,
                fault,
                drive,
                calibration,
                swing,
                camera,
                guides,
                primary,
                secondary,
                placement,
                movePermit,
                located,
                override,
                whyNoSwing,
                whyNoLift,
                diskFailure,
                fault == null ? List.of() : List.of(fault),
                whyNoLift,
                Carrier.UNKNOWN);
    }

    /**
     * How the manipulator holds the tool, beyond its placement.
     *
     * @param stance a walker's
     * @param stepPermit the stance that a walker may step to
     */
    @Internal
    public record Carrier(
            @Nullable Double headingDeg,
            Manipulator.@Nullable ReportedStance stance,
            Manipulator.@Nullable ReportedStance stepPermit) {
        static final Carrier UNKNOWN = new Carrier(null, null, null);
    }

    /** What the controller has confirmed of the swing and the valve, for whoever is told of a stop or a fault. */
    public String confirmed() {
        if (drive == null) {
            return "No halt is confirmed: a swing under way may run on to its target, and the valve's state is not known.";
        }
        return (swing.moving() ? "The swing has not come to rest" : "The swing is at rest")
                + ", and the valve is set to "
                + (drive.valveExtends() ? "extend." : "retract.");
    }

    /**
     * The swing as commanded, and as the encoder and the calibrated backlash give it.
     *
     * @param trims corrections that the latest swing needed
     */
    public record Swing(
            @Nullable Double targetDeg, @Nullable Double encoderDeg, boolean moving, Holding holding, int trims) {}

    /** The latest reading, which the guides may have moved on from, or why there is none. */
    public record Camera(
            @Nullable Double angleDeg,
            @Nullable Double liftMm,
            boolean current,
            @Nullable String refusal) {}

    /**
     * One guide's probe.
     *
     * @param out its permit or its pusher says so, and the operator cannot state otherwise
     * @param ready false while its pusher says that it is not ready
     * @param request what its pusher, or the operator, has been asked to do
     * @param group its open calibration group
     */
    public record Probe(
            ProbeState state,
            @Nullable TubeId permit,
            boolean out,
            guidetube.journal.Probe fitted,
            boolean ready,
            Pusher.@Nullable Request request,
            @Nullable Group group) {
        public Probe(ProbeState state, @Nullable TubeId permit, boolean out) {
            this(state, permit, out, guidetube.journal.Probe.NOT_REPORTED, true, null, null);
        }

        public Probe(ProbeState state, @Nullable TubeId permit) {
            this(state, permit, state == ProbeState.IN);
        }
    }

    /**
     * An open calibration group.
     *
     * @param dueNanos when its time runs out, on the clock of {@link Snapshot#nanos}
     * @param dueSoon the operator has been warned
     */
    @Internal
    public record Group(int number, String label, long dueNanos, boolean dueSoon) {}

    public record Overridden(Sensor sensor, String name, String reason, long untilNanos) {}

    public enum Guides {
        RETRACTED,
        EXTENDED,
        /** On the way, or not proved to be at either end. */
        UNKNOWN
    }

    public enum Holding {
        MOTOR,
        WORM,
        NOTHING
    }

    public enum ProbeState {
        CLEAR,
        /** Its pusher is silent, and the operator has stated that the probe is withdrawn. */
        DECLARED_CLEAR,
        /** Permitted to run, or reported to be out of its guide. */
        IN,
        UNKNOWN,
        /** Reported stuck in its tube, and the operator has not stated since that it is withdrawn. */
        STUCK,
        /** Running the reference standard, or asked to. Nothing moves meanwhile. */
        STANDARD
    }
}
