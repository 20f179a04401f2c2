package guidetube.tool;

import guidetube.BadInputException;
import guidetube.Remedy;
import guidetube.Text;

/** Motor, gearhead and last stage together: what they can do at the guides, and the limits that protect them. */
public record DriveTrain(Motor motor, Gearhead gearhead, LastStage lastStage) {
    private static final double DEG_PER_S_PER_RPM = 6;
    /** The motor maker's advice for the peak current. */
    private static final double PEAK_OVER_NOMINAL = 2;
    /** What seals, bearings and acceleration may need beyond the load. */
    private static final double HOMING_RESERVE_NM = 1.5;
    /** What the motor needs for its own friction and inertia does not shrink as the gear ratio grows. */
    private static final double LEAST_RESERVE_OVER_NOMINAL = 1.0 / 3;

    /** Motor turns for one turn of the guides. */
    public double ratio() {
        return gearhead.ratio() * lastStage.ratio();
    }

    public double degPerCount() {
        return 360 / (ratio() * motor.countsPerTurn());
    }

    /** The motor speed for a speed of the guides. It also converts deg/s² to rpm/s. */
    public double motorRpm(double degPerS) {
        return degPerS * ratio() / DEG_PER_S_PER_RPM;
    }

    public double degPerS(double motorRpm) {
        return motorRpm * DEG_PER_S_PER_RPM / ratio();
    }

    /** The speed of the last stage's input shaft. */
    public double stageRpm(double degPerS) {
        return motorRpm(degPerS) / gearhead.ratio();
    }

    /** The gearhead sets the speed limit: the motor alone would run almost three times as fast. */
    public double topSpeedDegPerS() {
        return degPerS(gearhead.maxInputRpm());
    }

    public double accelerationDegPerS2() {
        return degPerS(motor.accelerationRpmPerS());
    }

    /** The time of the quickest move from rest to rest that the speed limit and the acceleration allow. */
    public double quickestMoveS(double distanceDeg) {
        return moveS(distanceDeg, topSpeedDegPerS());
    }

    public double moveS(double distanceDeg, double speedDegPerS) {
        double distance = Math.abs(distanceDeg);
        double peak = Math.min(speedDegPerS, Math.sqrt(distance * accelerationDegPerS2()));
        return distance == 0 ? 0 : distance / peak + peak / accelerationDegPerS2();
    }

    public double efficiencyAt(double degPerS) {
        return gearhead.efficiency() * lastStage.efficiencyAt(stageRpm(degPerS));
    }

    /** The torque at the guides from the motor's nominal torque. At speed 0 this is the starting torque. */
    public double outputTorqueNm(double degPerS) {
        return motor.nominalTorqueMnm() / 1000 * ratio() * efficiencyAt(degPerS);
    }

    /** The motor current that drives a torque at the guides. */
    public double currentForA(double torqueNm, double degPerS) {
        return torqueNm / (motor.torqueConstantMnmPerA() / 1000 * ratio() * efficiencyAt(degPerS));
    }

    /**
     * The motor's current limit. The usual peak current could break the worm wheel, above all at top speed, where the
     * worm is most efficient.
     */
    public double currentLimitA() {
        double bearable = currentForA(lastStage.ratingNm().orElse(Double.POSITIVE_INFINITY), topSpeedDegPerS());
        return Math.floor(100 * Math.min(PEAK_OVER_NOMINAL * motor.nominalCurrentA(), bearable)) / 100;
    }

    /**
     * The current limit for homing: just enough to move the load, because a dead end switch would let the guides hit a
     * hard stop.
     */
    public double homingCurrentA(double loadNm) {
        double leastA = currentForA(loadNm, 0) + LEAST_RESERVE_OVER_NOMINAL * motor.nominalCurrentA();
        return Math.min(currentLimitA(), Math.max(leastA, currentForA(loadNm + HOMING_RESERVE_NM, 0)));
    }

    public boolean locksAt(double degPerS) {
        return lastStage.locksAt(stageRpm(degPerS));
    }

    /** Whether the guides stay put with the motor off. */
    public boolean locksAtRest() {
        return locksAt(0);
    }

    /** The heaviest load that the motor starts within its continuous rating and that the teeth bear. */
    public double carriesNm() {
        return Math.min(outputTorqueNm(0), lastStage.ratingNm().orElse(Double.POSITIVE_INFINITY));
    }

    /** Refuses a load that this drive cannot carry. */
    public void requireCarries(double loadNm) {
        if (loadNm > carriesNm()) {
            throw new BadInputException(
                    Remedy.DECLARE_LOAD,
                    Text.format(
                            "this drive cannot carry the declared load of %.2f Nm: it starts and holds %.2f Nm at most."
                                    + " Use a stronger tool, or lighten the load and declare it",
                            loadNm, carriesNm()));
        }
    }
}
