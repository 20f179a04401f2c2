package guidetube.tool;

import guidetube.Require;

/**
 * The swing, which is symmetric about the head's centre plane.
 *
 * @param rangeDeg the working range to each side
 * @param switchDeg the end switch closes here and beyond; its sign says at which end it is
 * @param hardStopDeg where the metal meets, to each side
 * @param backlashDeg what to expect at the guide; each mount calibration measures it
 */
public record Travel(double rangeDeg, double switchDeg, double hardStopDeg, double backlashDeg) {
    public Travel {
        Require.between("range_deg", rangeDeg, 10, 120);
        Require.between("hard_stop_deg", hardStopDeg, rangeDeg + 2, 180);
        if (switchDeg > 0) {
            Require.between("switch_deg", switchDeg, rangeDeg + 1, hardStopDeg - 1);
        } else {
            Require.between("switch_deg", switchDeg, -hardStopDeg + 1, -rangeDeg - 1);
        }
        Require.between("backlash_deg", backlashDeg, 0, 1);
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
        return hardStopDeg - Math.abs(switchDeg);
    }

    public boolean reaches(double angleDeg) {
        return Math.abs(angleDeg) <= rangeDeg;
    }
}
