package guidetube.sim.mechanics;

import guidetube.Internal;
import guidetube.sim.Fault;
import guidetube.sim.PlantFaults;
import guidetube.sim.Tolerance;
import guidetube.sim.Tolerances;
import guidetube.tool.Setup;
import guidetube.tool.Travel;
import java.util.SplittableRandom;

/**
 * The motor, the gears and the swinging guide, with backlash between the gears and the guide. Angles are degrees of swing,
 * the motor's too.
 */
@Internal
public final class SwingMechanism {
    /** How fast a load takes the guide across the backlash. */
    private static final double FALL_DEG_PER_S = 8;

    private static final double AT_EDGE_DEG = 0.1;
    private static final double CONDUIT_SHIFT_NM = 0.1;

    private static final double SWITCH_SCATTER_DEG = 0.02;
    /** The servo is taken to be perfect within this error, as long as it has the current. */
    private static final double ON_TRACK_DEG = 0.002;

    /** Less than this is rounding, and must not show as motion. */
    private static final double NOTHING_DEG = 1e-11;

    private static final int PLACING_PASSES = 8;

    private static final double CATCH_UP_S = 0.005;
    private static final double CATCH_UP_DEG_PER_S2 = 150;

    private final PlantFaults faults;
    private final Gearing gearing;
    private final Transmission transmission;
    private final double frictionNm;
    private final double twistDegPerMm;
    private final Travel travel;
    private final int towardSwitch;
    private final double switchClosesDeg;
    private final double switchOpensDeg;

    /** What the motor's sensors see. */
    private double shaftDeg;
    /** From the shaft to where true gears would put the middle of the backlash. A slipping coupling changes it. */
    private double couplingDeg;
    /** From there to the real middle of the backlash. */
    private double gearErrorDeg;

    private double halfPlayDeg;
    /** Where the guide lies within the backlash. */
    private double playDeg;
    /** How far rising has turned the guide. */
    private double twistDeg;

    private double speedDegPerS;
    private double guideDegPerS;
    private double loadNm;
    private double currentA;
    private double lowestDeg;
    private double highestDeg;
    private double travelDeg;
    private double peakTorqueNm;
    private boolean limited;
    private boolean atSwitch;
    private boolean still;
    private boolean fellAtSwitch;

    public SwingMechanism(Setup setup, Tolerances tolerances, PlantFaults faults, SplittableRandom random) {
        travel = setup.tool().travel();
        this.faults = faults;
        gearing = new Gearing(setup.tool().drive(), random);
        transmission = new Transmission(setup, tolerances, random);
        frictionNm = transmission.frictionNm();
        twistDegPerMm =
                tolerances.of(Tolerance.LIFT_TWIST_DEG) / setup.tool().lift().strokeMm();
        mesh();
        towardSwitch = travel.towardSwitch();
        switchClosesDeg = travel.switchDeg() + random.nextDouble(-SWITCH_SCATTER_DEG, SWITCH_SCATTER_DEG);
        switchOpensDeg = switchClosesDeg - towardSwitch * random.nextDouble(0.12, 0.18);
        playDeg = halfPlayDeg * random.nextDouble(-1, 1);
        jam(false);
    }

    /** Puts the guide somewhere, as a hand would, without the motor's sensors noticing. */
    public void place(double angleDeg) {
        double angle = travel.clampToStops(angleDeg - twistDeg);
        loadNm = transmission.loadNm(angle);
        // The gear error depends on the angle, so iterate towards the solution.
        for (int pass = 0; pass < PLACING_PASSES; pass++) {
            mesh();
            playDeg = Math.abs(loadNm) > frictionNm ? Math.copySign(halfPlayDeg, loadNm) : withinPlay(playDeg);
            couplingDeg = angle - playDeg - gearErrorDeg - shaftDeg;
        }
        speedDegPerS = 0;
        jam(faults.on(Fault.JAM));
        sense();
    }

    private void mesh() {
        gearErrorDeg = transmission.errorDeg(motorDeg());
        halfPlayDeg = transmission.playDeg(motorDeg()) / 2;
    }

    private double withinPlay(double degrees) {
        return Math.max(-halfPlayDeg, Math.min(halfPlayDeg, degrees));
    }

    /** The manipulator holds the tool at this heading. Returns whether the weight bears otherwise than it did. */
    public boolean turnTo(double headingDeg) {
        if (!transmission.turnTo(headingDeg)) {
            return false;
        }
        mesh();
        // A guide that rests on a stop or a jam stays there, so the play and then the motor take up the change.
        playDeg = withinPlay(playDeg + backWithinStopsDeg());
        shaftDeg += backWithinStopsDeg();
        loadNm = transmission.loadNm(hubDeg());
        sense();
        return true;
    }

    private double backWithinStopsDeg() {
        return Math.max(lowestDeg, Math.min(highestDeg, hubDeg())) - hubDeg();
    }

    public void liftedTo(double liftMm) {
        twistDeg = twistDegPerMm * liftMm;
    }

    /** A hand lays the conduits so that they pull a little more towards the end switch. */
    public void shiftConduits() {
        transmission.shiftConduits(towardSwitch * CONDUIT_SHIFT_NM);
        loadNm = transmission.loadNm(hubDeg());
        fellAtSwitch = false;
    }

    /** Whether the guide has fallen across its play at the end switch's edge, since the conduits were last shifted. */
    public boolean fellAtSwitch() {
        return fellAtSwitch;
    }

    /** The guide turns on its coupling. */
    public void slip(double byDeg) {
        double speed = speedDegPerS;
        place(angleDeg() + byDeg);
        speedDegPerS = speed;
    }

    /** Where a guide that is let go at this angle comes to rest: without self-locking gears it sinks to a stop. */
    public double restingPlace(double angleDeg) {
        double angle = angleDeg;
        while (angle > travel.minStopDeg() && angle < travel.maxStopDeg() && runsAway(transmission.loadNm(angle))) {
            angle += Math.copySign(0.5, transmission.loadNm(angle));
        }
        return angle;
    }

    private boolean runsAway(double torqueNm) {
        return Math.abs(torqueNm) > frictionNm && gearing.currentA(frictionNm - Math.abs(torqueNm), 0) < 0;
    }

    public void jam(boolean jammed) {
        lowestDeg = jammed ? hubDeg() : travel.minStopDeg();
        highestDeg = jammed ? hubDeg() : travel.maxStopDeg();
    }

    /** One step under power, after which the shaft should be at the given position and speed. */
    public void follow(double dt, double demandDeg, double demandDegPerS, double limitA) {
        double error = demandDeg - shaftDeg - (speedDegPerS + demandDegPerS) / 2 * dt;
        boolean onTrack = Math.abs(error) < ON_TRACK_DEG;
        double wanted = onTrack ? demandDegPerS : demandDegPerS + catchUpDegPerS(error);
        double neededA = (wanted - speedDegPerS) / dt / gearing.degPerS2PerA() + steadyA(speedDegPerS + wanted);
        limited = Math.abs(neededA) > limitA;
        if (limited) {
            push(dt, Math.copySign(limitA, neededA));
        } else {
            currentA = neededA;
            move(dt, onTrack ? demandDeg : shaftDeg + (speedDegPerS + wanted) / 2 * dt, wanted);
        }
        if (!onTrack && againstStop(error)) {
            // The servo's integrator winds up to whatever it is allowed.
            limited = true;
            currentA = Math.copySign(limitA, error);
            peakTorqueNm = Math.max(peakTorqueNm, gearing.stallTorqueNm(limitA));
        }
        still &= onTrack;
    }

    /** One step without power. */
    public void coast(double dt) {
        limited = false;
        if (speedDegPerS == 0 && faults.on(Fault.WORM_CREEP) && !runsAway(loadNm)) {
            currentA = 0;
            move(dt, shaftDeg + Math.copySign(faults.magnitude(Fault.WORM_CREEP) * dt, loadNm), 0);
        } else {
            push(dt, 0);
        }
    }

    private static double catchUpDegPerS(double errorDeg) {
        double error = Math.abs(errorDeg);
        return Math.copySign(Math.min(error / CATCH_UP_S, Math.sqrt(2 * CATCH_UP_DEG_PER_S2 * error)), errorDeg);
    }

    /** The current that keeps the present speed in the given direction, or that holds still when there is none. */
    private double steadyA(double direction) {
        if (direction == 0) {
            return runsAway(loadNm) ? steadyA(loadNm) : 0;
        }
        double sign = Math.signum(direction);
        return sign * gearing.currentA(frictionNm - sign * loadNm, Math.abs(speedDegPerS));
    }

    /** Moves as a fixed current, the load and friction dictate. Friction can stop the shaft, but not reverse it. */
    private void push(double dt, double amps) {
        currentA = amps;
        double direction = speedDegPerS != 0 ? speedDegPerS : amps > steadyA(1) ? 1 : amps < steadyA(-1) ? -1 : 0;
        double speed = speedDegPerS + (amps - steadyA(direction)) * gearing.degPerS2PerA() * dt;
        if (speed * direction <= 0) {
            speed = 0;
        }
        move(dt, shaftDeg + (speedDegPerS + speed) / 2 * dt, speed);
    }

    private void move(double dt, double toShaftDeg, double toSpeed) {
        double guideBefore = hubDeg();
        double errorBefore = gearErrorDeg;
        double reached = Math.max(lowestShaftDeg(), Math.min(highestShaftDeg(), toShaftDeg));
        double turned = significant(reached - shaftDeg);
        shaftDeg = turned == 0 ? shaftDeg : reached;
        travelDeg += Math.abs(turned);
        if (turned != 0) {
            mesh();
        }
        double top = gearing.runawayDegPerS();
        speedDegPerS = reached == toShaftDeg ? Math.max(-top, Math.min(top, toSpeed)) : 0;

        boolean hangs = Math.abs(loadNm) > frictionNm;
        double play = hangs && turned * loadNm > 0 ? playDeg : playDeg - turned - (gearErrorDeg - errorBefore);
        if (hangs) {
            play += Math.copySign(FALL_DEG_PER_S * dt, loadNm);
        }
        play = Math.max(lowestDeg - midPlayDeg(), Math.min(highestDeg - midPlayDeg(), play));
        playDeg = withinPlay(play);

        guideDegPerS = significant(hubDeg() - guideBefore) / dt;
        fellAtSwitch |= Math.abs(hubDeg() - switchClosesDeg) < AT_EDGE_DEG
                && towardSwitch * guideDegPerS > Math.max(0, towardSwitch * turned / dt) + FALL_DEG_PER_S / 2;
        still = turned == 0 && speedDegPerS == 0 && guideDegPerS == 0;
        if (!still) {
            loadNm = transmission.loadNm(hubDeg());
            peakTorqueNm = Math.max(peakTorqueNm, Math.abs(frictionNm * Math.signum(turned) - loadNm));
            sense();
        }
    }

    private static double significant(double degrees) {
        return Math.abs(degrees) < NOTHING_DEG ? 0 : degrees;
    }

    private boolean againstStop(double direction) {
        return direction > 0 ? shaftDeg >= highestShaftDeg() : shaftDeg <= lowestShaftDeg();
    }

    private double lowestShaftDeg() {
        return Math.min(shaftDeg, lowestDeg - halfPlayDeg - couplingDeg - gearErrorDeg);
    }

    private double highestShaftDeg() {
        return Math.max(shaftDeg, highestDeg + halfPlayDeg - couplingDeg - gearErrorDeg);
    }

    private void sense() {
        atSwitch = towardSwitch * (hubDeg() - (atSwitch ? switchOpensDeg : switchClosesDeg)) >= 0;
    }

    /** The end switch's signal, which a fault can falsify. */
    public boolean endSwitch() {
        return faults.on(Fault.END_SWITCH_STUCK_ON) || (atSwitch && !faults.on(Fault.END_SWITCH_BROKEN));
    }

    /** Whether the last step changed nothing, so that the next one would not either. */
    public boolean still() {
        return still;
    }

    public double angleDeg() {
        return hubDeg() + twistDeg;
    }

    /** The guide's angle at its foot, where the stops and the end switch are. */
    private double hubDeg() {
        return midPlayDeg() + playDeg;
    }

    private double midPlayDeg() {
        return motorDeg() + gearErrorDeg;
    }

    /** Where true and rigid gears would put the middle of the backlash. */
    public double motorDeg() {
        return shaftDeg + couplingDeg;
    }

    public double shaftDeg() {
        return shaftDeg;
    }

    public double shaftDegPerS() {
        return speedDegPerS;
    }

    public double guideDegPerS() {
        return guideDegPerS;
    }

    public double backlashDeg() {
        return 2 * halfPlayDeg;
    }

    public double gearErrorSpanDeg() {
        return transmission.errorSpanDeg(travel.minStopDeg(), travel.maxStopDeg());
    }

    public double currentA() {
        return currentA;
    }

    public boolean currentLimited() {
        return limited;
    }

    public double travelDeg() {
        return travelDeg;
    }

    public double peakTorqueNm() {
        return peakTorqueNm;
    }
}
