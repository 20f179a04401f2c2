package guidetube.tool;

import guidetube.Require;

/**
 * The swing, which is symmetric about the head's centre plane.
 *
 * @param rangeDeg the working range to each side
 * @param switchDeg the end switch closes here and below
 * @param hardStopDeg where the metal meets, to each side
 * @param backlashDeg what to expect at the guide; each mount calibration measures it
 */
public record Travel(double rangeDeg, double switchDeg, double hardStopDeg, double backlashDeg) {
    public Travel {
        Require.between("range_deg", rangeDeg, 10, 120);
        Require.between("hard_stop_deg", hardStopDeg, rangeDeg + 2, 180);
        Require.between("switch_deg", switchDeg, -hardStopDeg + 1, -rangeDeg - 1);
        Require.between("backlash_deg", backlashDeg, 0, 1);
    }

    public boolean reaches(double angleDeg) {
        return Math.abs(angleDeg) <= rangeDeg;
    }
}
