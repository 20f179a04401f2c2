package guidetube.tool;

import guidetube.BadInputException;
import guidetube.Require;
import guidetube.Text;
import java.util.OptionalDouble;

/**
 * A worm and its wheel. Friction falls with speed, so a worm can lock at rest and yet run away when moving.
 *
 * @param leadAngleDeg an input of its own, as the catalogue gives it
 */
public record Worm(
        int starts,
        int wheelTeeth,
        double moduleMm,
        double meanDiameterMm,
        double leadAngleDeg,
        double pressureAngleDeg,
        double ratedTorqueNm)
        implements LastStage {
    private static final double MM_PER_FOOT = 304.8;

    public Worm {
        Require.positive("starts", starts);
        Require.positive("wheel_teeth", wheelTeeth);
        Require.positive("module_mm", moduleMm);
        Require.positive("mean_diameter_mm", meanDiameterMm);
        Require.between("lead_angle_deg", leadAngleDeg, 0.5, 45);
        Require.between("pressure_angle_deg", pressureAngleDeg, 10, 35);
        Require.positive("rated_torque_nm", ratedTorqueNm);
        // An understated lead angle would make a worm that runs away pass for one that locks.
        double geometricDeg = Math.toDegrees(Math.atan(starts * moduleMm / meanDiameterMm));
        if (leadAngleDeg < geometricDeg - 1) {
            throw new BadInputException(Text.format(
                    "lead_angle_deg is %s, but %d starts of this module and diameter give about %.1f",
                    Text.plain(leadAngleDeg), starts, geometricDeg));
        }
    }

    @Override
    public double ratio() {
        return (double) wheelTeeth / starts;
    }

    @Override
    public double efficiencyAt(double wormRpm) {
        return tan(leadAngleDeg) / tan(leadAngleDeg + frictionAngleDeg(wormRpm));
    }

    @Override
    public boolean locksAt(double wormRpm) {
        return lockingMarginDeg(wormRpm) >= 0;
    }

    @Override
    public OptionalDouble ratingNm() {
        return OptionalDouble.of(ratedTorqueNm);
    }

    public double rubbingSpeedFtPerMin(double wormRpm) {
        return Math.PI * meanDiameterMm * Math.abs(wormRpm) / cos(leadAngleDeg) / MM_PER_FOOT;
    }

    public double friction(double wormRpm) {
        return WormFriction.at(rubbingSpeedFtPerMin(wormRpm));
    }

    public double frictionAngleDeg(double wormRpm) {
        return Math.toDegrees(Math.atan(friction(wormRpm) / cos(pressureAngleDeg)));
    }

    /** By how much the friction angle exceeds the lead angle; negative where the worm does not lock. */
    public double lockingMarginDeg(double wormRpm) {
        return frictionAngleDeg(wormRpm) - leadAngleDeg;
    }

    public double frictionToLock() {
        return tan(leadAngleDeg) * cos(pressureAngleDeg);
    }

    /** The worm speed up to which it locks: 0 if it never does, infinite if it always does. */
    public double locksBelowRpm() {
        if (!locksAt(0)) {
            return 0;
        }
        if (locksAt(Double.POSITIVE_INFINITY)) {
            return Double.POSITIVE_INFINITY;
        }
        return WormFriction.speedFor(frictionToLock()) / rubbingSpeedFtPerMin(1);
    }

    private static double tan(double degrees) {
        return Math.tan(Math.toRadians(degrees));
    }

    private static double cos(double degrees) {
        return Math.cos(Math.toRadians(degrees));
    }
}
