package guidetube.control;

import java.util.List;

/** The outcome of fitting the camera's pose to a sweep. */
public sealed interface CameraFit {
    /**
     * A mount that is now in force.
     *
     * @param sweep what each kept frame shows under this fit, in the order kept. The scale comes from the engraving and
     *     not from the nominal angles, so comparing the two tests the gear ratio.
     * @param residualPx how far the grooves lie from the fitted geometry, RMS
     * @param mount the fit as the text of a mount file, for the records
     */
    record Fitted(List<Sighting> sweep, double residualPx, String mount) implements CameraFit {}

    record Failed(String reason) implements CameraFit {}
}
