package guidetube.tool;

import guidetube.Require;

/**
 * The pneumatic cylinder that lifts both guides.
 *
 * @param seatedMm the least lift that counts as being at the sheet
 * @param strokeS what to expect each way; each mount calibration measures it
 */
public record Lift(double strokeMm, double seatedMm, double strokeS) {
    public Lift {
        Require.between("stroke_mm", strokeMm, 5, 200);
        Require.between("seated_mm", seatedMm, strokeMm / 2, strokeMm);
        Require.between("stroke_s", strokeS, 0.05, 10);
    }
}
