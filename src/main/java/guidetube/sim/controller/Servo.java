package guidetube.sim.controller;

import guidetube.sim.Quirk;
import guidetube.sim.SimTime;
import guidetube.sim.mechanics.SwingMechanism;
import guidetube.tool.DriveTrain;
import guidetube.tool.Motor;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The controller's position loop, between its counts and the real shaft. It counts what the sensors really send, and
 * converts speeds by what its settings claim, so a wrong setting shows as it would on a bench.
 */
final class Servo {
    /** Beyond this mismatch between the encoder and the Hall sensors, commutation fails. */
    private static final double TOLERATED_MISMATCH = 0.1;
    /** The loop resolves only whole counts, so it settles anywhere within this distance of a count's middle. */
    private static final double BLIND_COUNTS = 0.4;

    private static final int TURNS_TO_FIND_INDEX = 2;
    private static final long BLOCK_COMMUTATION = 11;

    private final EmulatedDictionary objects;
    private final SwingMechanism swing;
    private final Motor motor;
    private final Set<Quirk> quirks;
    private final SplittableRandom random;
    private final TrajectoryGenerator ramp = new TrajectoryGenerator();
    /** Motor turns for a degree of swing, with the direction of the wiring. */
    private final double turnsPerDeg;

    private double countsPerDeg;
    private double countsAtShaftZero;
    private double indexSoughtFromDeg;
    private boolean usesEncoder;
    private boolean misconfigured;
    private boolean wrongPulses;
    /** The winding's mean square current, by which the controller protects it. */
    private double heatA2;

    private long heatNanos;

    Servo(
            EmulatedDictionary objects,
            SwingMechanism swing,
            DriveTrain drive,
            boolean reversed,
            Set<Quirk> quirks,
            SplittableRandom random) {
        this.objects = objects;
        this.swing = swing;
        this.quirks = quirks;
        this.random = random;
        motor = drive.motor();
        turnsPerDeg = (reversed ? -1 : 1) * drive.ratio() / 360;
        settingsChanged();
    }

    void settingsChanged() {
        long sensors = objects.get(DictionaryEntry.SENSORS);
        usesEncoder = objects.epos4 ? (sensors & 1) != 0 : sensors != 3;
        int sent = (usesEncoder ? motor : motor.withEncoderPulses(0)).countsPerTurn();
        misconfigured = blind() || objects.get(DictionaryEntry.POLE_PAIRS) != motor.polePairs();
        wrongPulses = Math.abs((double) claimedCountsPerTurn() / sent - 1) > TOLERATED_MISMATCH;
        if (sent * turnsPerDeg != countsPerDeg) {
            countsPerDeg = sent * turnsPerDeg;
            countFrom(0);
        }
    }

    /** Set up for an encoder that is not there. */
    private boolean blind() {
        return usesEncoder && motor.hallOnly();
    }

    long claimedCountsPerTurn() {
        return usesEncoder
                ? 4 * objects.get(DictionaryEntry.ENCODER_PULSES)
                : 6 * objects.get(DictionaryEntry.POLE_PAIRS);
    }

    /** Hall sensors alone cannot commutate a sine. */
    boolean canBeEnabled() {
        return usesEncoder || objects.get(DictionaryEntry.MOTOR_TYPE) == BLOCK_COMMUTATION;
    }

    /** What goes wrong with the sensor settings, once the motor turns. */
    @Nullable
    DeviceError sensorError() {
        if (quirks.contains(Quirk.ENCODER_WITHOUT_INDEX)
                && expectsIndex()
                && Math.abs((swing.shaftDeg() - indexSoughtFromDeg) * turnsPerDeg) > TURNS_TO_FIND_INDEX) {
            return DeviceError.INDEX_NOT_FOUND;
        }
        boolean noticed = misconfigured || (wrongPulses && !quirks.contains(Quirk.ENCODER_NOT_SUPERVISED));
        if (!noticed || swing.shaftDegPerS() == 0) {
            return null;
        }
        return blind() ? DeviceError.POSITION_SENSOR : DeviceError.SENSOR_BREACH;
    }

    private boolean expectsIndex() {
        return usesEncoder
                && (objects.epos4
                        ? (objects.get(DictionaryEntry.ENCODER_TYPE) & 3) == 1
                        : objects.get(DictionaryEntry.SENSORS) == 1);
    }

    /** Redefines the position count, without moving. */
    void countFrom(long count) {
        indexSoughtFromDeg = swing.shaftDeg();
        countsAtShaftZero = count - swing.shaftDeg() * countsPerDeg;
        ramp.reset(exactCounts(), 0);
    }

    private double exactCounts() {
        return countsAtShaftZero + swing.shaftDeg() * countsPerDeg;
    }

    long counts() {
        return blind() ? 0 : Math.round(exactCounts());
    }

    long demand() {
        return Math.round(ramp.position());
    }

    /** The count of the encoder's next index pulse in a direction, or null where it has none. */
    @Nullable
    Long nextIndex(int direction) {
        if (!expectsIndex() || quirks.contains(Quirk.ENCODER_WITHOUT_INDEX)) {
            return null;
        }
        double turns = swing.shaftDeg() * turnsPerDeg;
        double index = direction > 0 ? Math.floor(turns) + 1 : Math.ceil(turns) - 1;
        return Math.round(countsAtShaftZero + index / turnsPerDeg * countsPerDeg);
    }

    /** Starts the loop from the shaft's present position and speed. */
    void takeOver() {
        ramp.reset(exactCounts(), swing.shaftDegPerS() * countsPerDeg);
    }

    void moveTo(long target, DictionaryEntry velocity, DictionaryEntry acceleration, DictionaryEntry deceleration) {
        if (!ramp.atRest() || target != demand()) {
            double end = target + random.nextDouble(-BLIND_COUNTS, BLIND_COUNTS);
            ramp.moveTo(end, countsPerS(objects.get(velocity)), countsPerS2(acceleration), countsPerS2(deceleration));
        }
    }

    void run(long velocity, DictionaryEntry acceleration, DictionaryEntry deceleration) {
        double speed = Math.signum((double) velocity) * countsPerS(Math.abs(velocity));
        ramp.run(speed, countsPerS2(acceleration), countsPerS2(deceleration));
    }

    void brake(DictionaryEntry deceleration) {
        ramp.brake(countsPerS2(deceleration));
    }

    /** A velocity in the controller's unit, capped by its limits. */
    double countsPerS(long velocity) {
        double rpm = Math.min(velocity, objects.get(DictionaryEntry.MAX_PROFILE_VELOCITY)) * rpmPerUnit();
        return Math.min(rpm, (double) objects.get(DictionaryEntry.MAX_MOTOR_SPEED)) * claimedCountsPerTurn() / 60;
    }

    private double countsPerS2(DictionaryEntry rate) {
        return (double) Math.min(objects.get(rate), objects.get(DictionaryEntry.MAX_ACCELERATION))
                * claimedCountsPerTurn()
                / 60;
    }

    private double rpmPerUnit() {
        int exponent = (int) objects.get(DictionaryEntry.VELOCITY_UNIT) >> 24;
        return exponent == 0 ? 1 : StrictMath.pow(10, exponent);
    }

    void step(long now, double dt) {
        double currentA = swing.currentA();
        double share = SimTime.seconds(now - heatNanos) / (objects.get(DictionaryEntry.WINDING_TIME) / 10.0);
        heatA2 += (currentA * currentA - heatA2) * Math.min(1, share);
        heatNanos = now;
        double continuousA = objects.get(DictionaryEntry.CONTINUOUS_CURRENT) / 1000.0;
        double limitA = heatA2 < continuousA * continuousA ? peakA() : Math.min(peakA(), continuousA);
        ramp.step(dt);
        swing.follow(dt, (ramp.position() - countsAtShaftZero) / countsPerDeg, ramp.speed() / countsPerDeg, limitA);
    }

    double peakA() {
        return objects.get(DictionaryEntry.PEAK_CURRENT) / 1000.0;
    }

    boolean pathEnded() {
        return ramp.ended();
    }

    boolean pathAtRest() {
        return ramp.atRest();
    }

    /** The sign of the demanded speed. */
    double direction() {
        return Math.signum(ramp.speed());
    }

    boolean shaftAtRest() {
        return swing.shaftDegPerS() == 0;
    }

    long velocity() {
        return Math.round(swing.shaftDegPerS() * countsPerDeg * 60 / claimedCountsPerTurn() / rpmPerUnit());
    }

    long currentMa() {
        return Math.round(1000 * swing.currentA() * Math.signum(turnsPerDeg));
    }

    /** The true angle of the middle of the backlash when the controller shows this count. */
    double angleAt(long count) {
        return swing.motorDeg() + (count - exactCounts()) / countsPerDeg;
    }

    double degrees(double counts) {
        return Math.abs(counts / countsPerDeg);
    }
}
