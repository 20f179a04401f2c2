package guidetube.tool;

import guidetube.Require;
import guidetube.Text;

/**
 * The swing about the head's centre plane, which is angle 0. Its two sides are alike unless the negative one is given.
 *
 * @param rangeDeg the working range to the positive side
 * @param switchDeg the end switch closes here and beyond; its sign says at which end it is
 * @param hardStopDeg where the metal meets on the positive side
 * @param backlashDeg what to expect at the guide; each mount calibration measures it
 * @param negativeRangeDeg how far the working range goes to the negative side, or 0 for as far as to the other
 * @param negativeHardStopDeg the same for the hard stop
 */
public record Travel(
        double rangeDeg,
        double switchDeg,
        double hardStopDeg,
        double backlashDeg,
        double negativeRangeDeg,
        double negativeHardStopDeg) {
    public Travel {
        Require.between("range_deg", rangeDeg, 10, 120);
        Require.between("hard_stop_deg", hardStopDeg, rangeDeg + 2, 180);
        double otherRangeDeg = givenOr(negativeRangeDeg, rangeDeg);
        double otherStopDeg = givenOr(negativeHardStopDeg, hardStopDeg);
        Require.between("negative_range_deg", otherRangeDeg, 10, 120);
        Require.between("negative_hard_stop_deg", otherStopDeg, otherRangeDeg + 2, 180);
        if (switchDeg > 0) {
            Require.between("switch_deg", switchDeg, rangeDeg + 1, hardStopDeg - 1);
        } else {
            Require.between("switch_deg", switchDeg, -otherStopDeg + 1, -otherRangeDeg - 1);
        }
        Require.between("backlash_deg", backlashDeg, 0, 1);
    }

    /** The same to both sides. */
    public Travel(double rangeDeg, double switchDeg, double hardStopDeg, double backlashDeg) {
        this(rangeDeg, switchDeg, hardStopDeg, backlashDeg, 0, 0);
    }

    /** The working range's negative end. */
    public double minDeg() {
        return -givenOr(negativeRangeDeg, rangeDeg);
    }

    public double maxDeg() {
        return rangeDeg;
    }

    /** The working range's end in a direction, which is +1 or -1. */
    public double endDeg(int direction) {
        return direction > 0 ? maxDeg() : minDeg();
    }

    public double middleDeg() {
        return (minDeg() + maxDeg()) / 2;
    }

    /** The working range from end to end. */
    public double spanDeg() {
        return maxDeg() - minDeg();
    }

    /** The angle of the hard stop on the negative side. */
    public double minStopDeg() {
        return -givenOr(negativeHardStopDeg, hardStopDeg);
    }

    public double maxStopDeg() {
        return hardStopDeg;
    }

    public double stopToStopDeg() {
        return maxStopDeg() - minStopDeg();
    }

    /** The direction that leads to the end switch: +1 or -1. */
    public int towardSwitch() {
        return switchDeg > 0 ? 1 : -1;
    }

    /** How far an angle lies from the end switch's edge, towards the working range. */
    public double clearOfSwitchDeg(double angleDeg) {
        return towardSwitch() * (switchDeg - angleDeg);
    }

    /** The room between the end switch's edge and the hard stop behind it. */
    public double overtravelDeg() {
        return switchDeg > 0 ? maxStopDeg() - switchDeg : switchDeg - minStopDeg();
    }

    public boolean reaches(double angleDeg) {
        return angleDeg >= minDeg() && angleDeg <= maxDeg();
    }

    /** The nearest angle of the working range. */
    public double clamp(double angleDeg) {
        return Math.max(minDeg(), Math.min(maxDeg(), angleDeg));
    }

    /** The nearest angle that the hard stops allow. */
    public double clampToStops(double angleDeg) {
        return Math.max(minStopDeg(), Math.min(maxStopDeg(), angleDeg));
    }

    /** The working range for a message, such as "-60° to 85°". */
    public String describeRange() {
        return Text.plain(minDeg()) + "° to " + Text.plain(maxDeg()) + "°";
    }

    private static double givenOr(double deg, double otherSideDeg) {
        return deg == 0 ? otherSideDeg : deg;
    }
}
