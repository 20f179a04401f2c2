package guidetube.tool;

import guidetube.Require;

/**
 * How close to its tube a guide must be, and how far the camera may overrule the encoder.
 *
 * @param hallToleranceDeg applies in place of the tolerance when the motor has Hall sensors alone
 * @param maxCorrectionDeg a disagreement this far beyond the measured backlash is a fault
 * @param watchIntervalS how often the camera looks for creep and sag while probes run
 */
public record Accuracy(double toleranceDeg, double hallToleranceDeg, double maxCorrectionDeg, double watchIntervalS) {
    public Accuracy {
        Require.between("tolerance_deg", toleranceDeg, 0.06, 1);
        Require.between("hall_tolerance_deg", hallToleranceDeg, 0.06, 1);
        Require.between("max_correction_deg", maxCorrectionDeg, 0.05, 1);
        Require.between("watch_interval_s", watchIntervalS, 0.05, 60);
    }
}
