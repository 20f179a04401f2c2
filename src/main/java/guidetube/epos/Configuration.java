package guidetube.epos;

import guidetube.control.DriveLimits;
import guidetube.tool.DriveTrain;
import guidetube.tool.Motor;

/** Gives the controller the motor's data and the limits, and reads every value back. Nothing is saved. */
final class Configuration {
    private static final int PROFILE_POSITION = 1;
    private static final int LINEAR = 0;
    private static final int BRAKE_AT_DECELERATION = 1;
    private static final int BRAKE_AT_QUICK_STOP_DECELERATION = 2;
    private static final long WINDOW_OFF = 0xFFFF_FFFFL;
    private static final int MODE_READINGS = 20;

    /** What a move must keep to, in the controller's units. */
    record Bounds(long minCounts, long maxCounts, long maxRpm) {}

    private final ObjectDictionary link;
    private final DriveTrain train;
    private final UnitConverter scale;

    Configuration(ObjectDictionary link, DriveTrain train, UnitConverter scale) {
        this.link = link;
        this.train = train;
        this.scale = scale;
    }

    Bounds apply(DriveLimits limits) {
        new Commissioning(link, train.motor()).requireAgreement();
        requireMainSensor(train.motor());
        currents(train.motor(), limits.currentA());
        long one = scale.counts(limits.minDeg());
        long other = scale.counts(limits.maxDeg());
        var bounds = new Bounds(Math.min(one, other), Math.max(one, other), scale.rpm(limits.speedDegPerS()));
        profile(bounds.maxRpm, scale.rpm(limits.accelerationDegPerS2()));
        set(Parameter.FOLLOWING_ERROR_WINDOW, scale.span(limits.followingErrorDeg()));
        set(Parameter.POSITION_WINDOW, WINDOW_OFF);
        set(Parameter.HALT_OPTION, BRAKE_AT_DECELERATION);
        set(Parameter.FAULT_REACTION_OPTION, BRAKE_AT_QUICK_STOP_DECELERATION);
        travel(bounds);
        mode();
        return bounds;
    }

    /** The controller computes this count from its settings, so it shows which sensor counts, not what that sends. */
    private void requireMainSensor(Motor motor) {
        if (link.has(Parameter.COUNTS_PER_TURN)) {
            long counted = link.read(Parameter.COUNTS_PER_TURN);
            if (counted != motor.countsPerTurn()) {
                throw ObjectDictionary.refused(
                        "the controller counts " + counted + " to a motor turn, but the tool's profile has "
                                + motor.countsPerTurn() + ": in EPOS Studio, make the "
                                + (motor.hallOnly() ? "Hall sensors" : "encoder") + " the main sensor, and save that");
            }
        }
    }

    private void currents(Motor motor, double limitA) {
        long peakMa = Math.round(1000 * limitA);
        set(Parameter.CONTINUOUS_CURRENT, Math.min(peakMa, Math.round(1000 * motor.nominalCurrentA())));
        set(Parameter.PEAK_CURRENT, peakMa);
        set(Parameter.WINDING_TIME_CONSTANT, Math.max(1, (long) (10 * motor.windingTimeConstantS())));
        set(Parameter.TORQUE_CONSTANT, Math.round(1000 * motor.torqueConstantMnmPerA()));
    }

    private void profile(long maxRpm, long rpmPerS) {
        set(Parameter.MAX_MOTOR_SPEED, scale.rpm(train.topSpeedDegPerS()));
        set(Parameter.MAX_SPEED, maxRpm);
        set(Parameter.MAX_ACCELERATION, rpmPerS);
        set(Parameter.ACCELERATION, rpmPerS);
        set(Parameter.DECELERATION, rpmPerS);
        set(Parameter.QUICK_STOP_DECELERATION, rpmPerS);
        set(Parameter.RAMP_SHAPE, LINEAR);
    }

    /**
     * Writes the two position limits in an order that never lets them cross or exclude the present position, either of
     * which is a fault.
     */
    private void travel(Bounds bounds) {
        boolean upwards =
                Math.max(link.read(Parameter.POSITION), bounds.minCounts) >= link.read(Parameter.MAX_POSITION);
        if (upwards) {
            set(Parameter.MAX_POSITION, bounds.maxCounts);
        }
        set(Parameter.MIN_POSITION, bounds.minCounts);
        set(Parameter.MAX_POSITION, bounds.maxCounts);
    }

    private void mode() {
        set(Parameter.MODE, PROFILE_POSITION);
        for (int i = 0; i < MODE_READINGS; i++) {
            if (link.read(Parameter.MODE_IN_FORCE) == PROFILE_POSITION) {
                return;
            }
        }
        throw ObjectDictionary.refused("the controller did not change to profile position mode");
    }

    private void set(Parameter parameter, long value) {
        if (link.has(parameter)) {
            link.ensure(link.protocol.address(parameter), value);
        }
    }
}
