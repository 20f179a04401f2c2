package guidetube.journal;

import java.util.List;

/**
 * What a mount calibration measured, whether it passed or not.
 *
 * @param number counts the calibrations in one journal, from 1; a zero trim has the number of the one that it amends
 * @param figures each measurement against its limit; a calibration that gave up early has fewer
 * @param residuals what the model of the drive leaves unexplained at each stop of the sweep
 * @param mount the camera's fit, as the text of a mount file; empty if there is none
 * @param errors what it learned, and the accuracy that it vouches for
 */
public record MountCalibration(
        int number,
        String tool,
        double jawMm,
        boolean passed,
        double durationS,
        List<Figure> figures,
        List<Residual> residuals,
        String mount,
        ErrorModel errors) {
    private static final String ZERO_TRIM = "zero_trim";

    public MountCalibration(
            int number,
            String tool,
            double jawMm,
            boolean passed,
            double durationS,
            List<Figure> figures,
            List<Residual> residuals,
            String mount) {
        this(number, tool, jawMm, passed, durationS, figures, residuals, mount, ErrorModel.NONE);
    }

    /** The record of a zero trim. Its one figure is the sum, with their signs, of all trims since the calibration. */
    public MountCalibration trimmed(String label, double netDeg, double limitDeg) {
        var trim = new Figure(ZERO_TRIM, label, netDeg, limitDeg, "°");
        return new MountCalibration(number, tool, jawMm, true, 0, List.of(trim), residuals, mount, errors);
    }

    public boolean isTrim() {
        return !figures.isEmpty() && figures.get(0).key().equals(ZERO_TRIM);
    }

    /** A failed calibration vouches for nothing, and neither does one with no error budget. */
    public boolean statesAccuracy() {
        return passed && !errors.budget().isEmpty();
    }

    /** One measurement and the most that it may be. The key is stable; the label is for people. */
    public record Figure(String key, String label, double value, double limit, String unit) {
        public boolean passed() {
            return value <= limit;
        }
    }

    /** The direction is +1 on the way up and -1 on the way down. */
    public record Residual(double angleDeg, int direction, double errorDeg) {}
}
