package guidetube.journal;

import java.util.List;

/**
 * What a mount calibration measured, whether it passed or not.
 *
 * @param number counts the calibrations in one journal, from 1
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
