package guidetube.control;

import guidetube.Internal;
import guidetube.numeric.AngleTable;
import java.util.List;

/** The outcome of fitting the camera's pose, its lens and the calibrator to a sweep. */
public sealed interface CameraFit {
    /** What the fit learned, each against its bound. */
    List<Measurement> learned();

    /** An error of the camera's angle, by the reading. The key is stable; the label is for people. */
    @Internal
    record Curve(String key, String label, AngleTable errorDeg) {}

    /**
     * A mount that is now in force.
     *
     * @param sweep what each kept frame shows under this fit, in the order kept. The scale comes from the engraving and
     *     not from the nominal angles, so comparing the two tests the gear ratio.
     * @param residualPx how far the grooves lie from the fitted geometry, RMS
     * @param mount the fit as the text of a mount file, for the records
     * @param curves errors that the readings are already free of
     * @param possibleBiases what the pictures cannot rule out: independent patterns, each of one standard deviation
     */
    record Fitted(
            List<Sighting> sweep,
            double residualPx,
            String mount,
            List<Measurement> learned,
            List<Curve> curves,
            List<CameraBias> possibleBiases)
            implements CameraFit {
        /** A camera that does not say is taken to be uncertain in its scale, by 0.05 %. */
        private static final AngleTable USUAL_BIAS = AngleTable.of(-200, 200, 400, deg -> 0.0005 * deg);

        public Fitted(List<Sighting> sweep, double residualPx, String mount) {
            this(sweep, residualPx, mount, List.of(), List.of(), List.of(new CameraBias(USUAL_BIAS, USUAL_BIAS)));
        }
    }

    /** If a learned term is past its bound, that is the cause. */
    record Failed(String reason, List<Measurement> learned) implements CameraFit {
        public Failed(String reason) {
            this(reason, List.of());
        }
    }
}
