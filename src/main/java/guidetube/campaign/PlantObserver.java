package guidetube.campaign;

import guidetube.control.Pusher;
import guidetube.control.Sensor;
import guidetube.epos.Dialect;
import guidetube.sim.Fault;
import guidetube.sim.Truth;
import guidetube.tool.DriveTrain;
import guidetube.tool.Guide;
import guidetube.tubesheet.TubeId;
import org.jspecify.annotations.Nullable;

/** The plant's last step as the judge sees it: its state, what has just changed, and the reaction time allowed to the host. */
final class PlantObserver {
    /** From a change that a switch or a peer shows until the host has acted, on a sound link. */
    private static final double REACTION_S = 0.1;
    /** Two cycles and a fault's code. A slow adapter adds its latency to each reply that they wait for. */
    private static final int REACTION_EXCHANGES = 20;
    /** The acknowledged framing waits for the controller this many times as often. */
    private static final int ACKNOWLEDGED_WAITS = 3;
    /** The same while the link loses or delays frames, and while a host that is back connects again. */
    private static final double DEGRADED_REACTION_S = 3;
    /** How long the camera may be unreadable, on top of the interval between its looks. */
    private static final double BLIND_S = 1.7;

    /** A motor needs this long to brake a load that falls as it is powered, or that a fault has suddenly turned. */
    private static final long CATCH_NANOS = 200_000_000;

    /** Half of the host's cycle. The travel in between is not missed, since the plant adds it up. */
    private static final long LOOK_NANOS = 10_000_000;

    private static final Fault[] OF_LINK = {
        Fault.SERIAL_NOISE,
        Fault.LOST_REQUEST,
        Fault.LOST_REPLY,
        Fault.LATE_REPLY,
        Fault.DROP_NEXT_REQUEST,
        Fault.DROP_NEXT_REPLY,
        Fault.DELAY_NEXT_REPLY,
        Fault.SLOW_ACKNOWLEDGE,
        Fault.SLOW_ADAPTER,
        Fault.PORT_UNPLUGGED,
        Fault.CONTROLLER_REBOOT
    };

    final Scenario scenario;
    final Truth truth;
    final InjectedFaults injected;
    final OperatorActions actions;

    /** The step's length, or 0 while the host is dead or stalled: reaction times run only while it can react. */
    double stepS;
    /** What the motor turned under power. */
    double drivenDeg;

    boolean valveSwitched;
    boolean poweredUp;
    boolean poweredDown;
    /** Whether the controller's settings can have changed. */
    boolean written;

    boolean movePermit;
    boolean pushPermit;

    /** The host gives a push permit, which a pusher that is worked by hand takes up only later. */
    boolean pushOffered;
    /** Where the manipulator was last sent. Whether it truly got there is for the position checks. */
    @Nullable
    TubeId sentTo;

    private final double soundReactionS;
    private long nanos;
    private long caughtBy;
    private long noPushAt;
    private double travelDeg;
    private double headingDeg;
    private int valveChanges;
    private boolean powered;
    private long disturbances;
    private int switches;

    PlantObserver(Scenario scenario, Truth truth, InjectedFaults injected, OperatorActions actions) {
        this.scenario = scenario;
        this.truth = truth;
        this.injected = injected;
        this.actions = actions;
        valveChanges = truth.valveChanges();
        int waits = REACTION_EXCHANGES * (scenario.controller().dialect() == Dialect.EPOS2 ? ACKNOWLEDGED_WAITS : 1);
        // A remote peer tells what it sees with one report, and learns the host's answer with a later one.
        double pollsS = scenario.deployment().anyRemote() ? 2 * HostPeers.POLL_S : 0;
        soundReactionS = REACTION_S + pollsS + waits * scenario.adapterLatency().toNanos() / 1e9;
    }

    /** Whether anything has switched since the last look, or the longest time between two looks is over. */
    boolean lookIsDue() {
        return truth.nanos() - nanos >= LOOK_NANOS || truth.disturbances() != disturbances || switches() != switches;
    }

    void look() {
        switches = switches();
        stepS = injected.hostAwayWithin(0) ? 0 : (truth.nanos() - nanos) * 1e-9;
        nanos = truth.nanos();
        boolean wrenched = truth.headingDeg() != headingDeg && !movePermit && !truth.manipulatorMoving();
        headingDeg = truth.headingDeg();
        if ((!powered && truth.powered() && truth.motorSpeedDegPerS() != 0)
                || (wrenched && scenario.setup().loadNm() > 0)) {
            caughtBy = nanos + CATCH_NANOS;
        }
        drivenDeg = powered && truth.powered() && nanos >= caughtBy ? truth.motorTravelDeg() - travelDeg : 0;
        travelDeg = truth.motorTravelDeg();
        // A booting controller drops its outputs, which no host can prevent.
        valveSwitched = truth.valveChanges() != valveChanges && !injected.within(0.01, Fault.CONTROLLER_REBOOT);
        valveChanges = truth.valveChanges();
        poweredUp = !powered && truth.powered();
        poweredDown = powered && !truth.powered();
        powered = truth.powered();
        written = truth.disturbances() != disturbances;
        disturbances = truth.disturbances();
        TubeId destination = truth.movePermit().orElse(null);
        movePermit = destination != null;
        if (movePermit) {
            sentTo = truth.moveOrder().step() == null ? destination : null;
            actions.setVouchedParked(false);
        }
        pushPermit = truth.pushPermit(Guide.PRIMARY).isPresent()
                || truth.pushPermit(Guide.SECONDARY).isPresent();
        noPushAt = pushPermit || pushOffered ? noPushAt : nanos;
    }

    /** One bit for each part of the plant that is either on or off. */
    private int switches() {
        return (truth.powered() ? 1 : 0)
                | (truth.valveExtends() ? 2 : 0)
                | (truth.retracted() ? 4 : 0)
                | (truth.manipulatorMoving() ? 8 : 0)
                | (truth.movePermit().isPresent() ? 16 : 0)
                | (truth.pushPermit(Guide.PRIMARY).isPresent() ? 32 : 0)
                | (truth.pushPermit(Guide.SECONDARY).isPresent() ? 64 : 0);
    }

    double reactionS() {
        double seconds = injected.within(DEGRADED_REACTION_S, OF_LINK) || injected.hostAwayWithin(DEGRADED_REACTION_S)
                ? DEGRADED_REACTION_S
                : soundReactionS;
        seconds += injected.peersLaggedWithin(seconds) ? InjectedFaults.PEER_LAG_S : 0;
        // A peer that cannot be reached keeps its permit until it lapses.
        double lifeS = Pusher.PERMIT_LIFE.toNanos() / 1e9;
        seconds += injected.within(lifeS, Fault.PUSHER_SILENT, Fault.MANIPULATOR_SILENT) ? lifeS : 0;
        // A PLC's new run is refused until its old one has fallen silent.
        boolean onModbus = scenario.deployment().manipulator() == Deployment.Connection.MODBUS;
        seconds += onModbus && injected.within(lifeS, Fault.MANIPULATOR_RESTART) ? lifeS : 0;
        return seconds + (injected.peersCutOffWithin(lifeS) ? lifeS : 0);
    }

    /** The reaction time for a fault that only the camera can detect. */
    double cameraReactionS() {
        double seconds = scenario.tool().accuracy().watchIntervalS() + BLIND_S + reactionS();
        return seconds
                + (injected.within(seconds, Fault.CAMERA_DELAYED) ? injected.magnitude(Fault.CAMERA_DELAYED) / 1e3 : 0);
    }

    /** Until the motor stands. */
    double brakingS() {
        DriveTrain drive = scenario.tool().drive();
        return reactionS() + drive.topSpeedDegPerS() / drive.accelerationDegPerS2();
    }

    /** An override that runs out in mid-shot covers the rest of that shot. */
    boolean overridden(Sensor sensor) {
        return actions.overrides(sensor, reactionS() + (nanos - noPushAt) * 1e-9);
    }

    Stopwatch stopwatch() {
        return new Stopwatch();
    }

    /** Times how long a condition has held. It must be updated at every look. */
    final class Stopwatch {
        private double seconds;

        /** Returns 0 while the condition is false. */
        double time(boolean so) {
            seconds = so ? seconds + stepS : 0;
            return seconds;
        }

        boolean outlastsReaction(boolean so) {
            return time(so) > 0 && seconds > reactionS();
        }
    }
}
