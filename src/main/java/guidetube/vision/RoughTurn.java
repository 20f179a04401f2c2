package guidetube.vision;

import guidetube.BadInputException;
import guidetube.tool.Calibrator;
import guidetube.vision.GrooveFinder.Found;
import java.util.List;
import java.util.OptionalDouble;

/** How far the calibrator turned between two frames of a camera that has not been fitted, with the guides retracted. */
final class RoughTurn {
    /** The base line may seem to move by this much, and by this share of the gap's change. */
    private static final double BASE_NOISE_MM = 0.02;

    private static final double BASE_SHARE = 0.3;

    private RoughTurn() {}

    /** Nothing unless both frames show the grooves from a likely pose. */
    static OptionalDouble between(Capture before, Capture after, CameraModel camera, Calibrator calibrator) {
        if (!(before instanceof Capture.Taken first && after instanceof Capture.Taken second)) {
            return OptionalDouble.empty();
        }
        List<Picture> pair = List.of(first.picture(), second.picture());
        if (pair.stream().anyMatch(picture -> camera.wrongResolution(picture).isPresent())) {
            return OptionalDouble.empty();
        }
        return RoughPose.find(
                        camera,
                        calibrator,
                        pair,
                        List.of(),
                        pose -> seenFrom(pose, pair).isPresent())
                .map(pose -> seenFrom(pose, pair))
                .orElse(OptionalDouble.empty());
    }

    private static OptionalDouble seenFrom(RoughPose pose, List<Picture> pair) {
        Calibrator calibrator = pose.view().calibrator();
        try {
            pose.view().pose().requirePlausible(calibrator);
        } catch (BadInputException unlikely) {
            // If no pose is likely, the mount's fit says so, with frames enough to name the cause.
            return OptionalDouble.empty();
        }
        var finder = new GrooveFinder(pose.view(), pose.polarity(), CalibratorErrors.NONE);
        if (!(finder.find(pair.get(0)) instanceof Found from && RoughPose.tracesWell(from))
                || !(finder.find(pair.get(1)) instanceof Found to && RoughPose.tracesWell(to))) {
            return OptionalDouble.empty();
        }
        double turnDeg = to.frontDeg(calibrator) - from.frontDeg(calibrator);
        // Upside down in a mirror the lines change places, and a small move shows that only at this precision.
        double baseMovedMm = Math.abs(to.base().heightMm() - from.base().heightMm());
        return baseMovedMm <= BASE_NOISE_MM + BASE_SHARE * Math.abs(turnDeg) * calibrator.gapMmPerDeg()
                ? OptionalDouble.of(turnDeg)
                : OptionalDouble.empty();
    }
}
