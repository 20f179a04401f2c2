package guidetube.sim;

import guidetube.control.AngleSensor;
import guidetube.control.CameraFit;
import guidetube.control.Sighting;
import guidetube.sim.SimCamera.Exposure;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for rendering and reading pixels, with the same timing, refusals and kinds of error. It models only the optical errors that remain after a mount fit: {@link Tolerance#READING_SCALE} and the two after it.
 */
final class NumericCamera implements AngleSensor {
    private static final double NOISE_DEG = 0.005;
    private static final double NOISE_MM = 0.02;
    private static final double BIAS_PERIOD_DEG = 120;
    private static final double ZERO_ERROR_DEG = 0.05;
    /** The largest reading error from using a fit that was made for another mount. */
    private static final double POSE_DEG = 2;

    /** The largest error of the scale before any fit. */
    private static final double ROUGH_SCALE = 0.1;

    private static final double RESIDUAL_PX = 0.1;
    private static final int FEWEST_FRAMES = 5;
    private static final double LEAST_SPAN_DEG = 20;

    private record Kept(Exposure exposure, @Nullable String refusal, double nominalDeg) {}

    private final SimCamera camera;
    private final boolean seesLift;
    private final double scale;
    private final PeriodicError bias;
    private final double liftErrorDegPerMm;
    private final SplittableRandom random;
    private final List<Kept> sweep = new ArrayList<>();

    private boolean fitted;
    private double zeroDeg;

    NumericCamera(SimCamera camera, boolean seesLift, SplittableRandom random) {
        this.camera = camera;
        this.seesLift = seesLift;
        this.random = random;
        scale = 1 + camera.tolerances.of(Tolerance.READING_SCALE);
        bias = camera.tolerances.wave(Tolerance.READING_BIAS_DEG, BIAS_PERIOD_DEG);
        liftErrorDegPerMm = seesLift ? camera.tolerances.of(Tolerance.READING_LIFT_DEG) / camera.strokeMm : 0;
    }

    @Override
    public Optional<Sighting> look(long arrivedAfterNanos) {
        return camera.newest(arrivedAfterNanos).map(frame -> read(frame, refusal(frame)));
    }

    private Sighting read(Exposure frame, @Nullable String refusal) {
        if (refusal != null || !fitted) {
            return new Sighting.Refusal(frame.arrivedNanos(), refusal != null ? refusal : "no mount has been fitted");
        }
        var noise = new SplittableRandom(frame.mountSeed() + frame.number());
        return new Sighting.Reading(
                frame.arrivedNanos(),
                unfittedDeg(frame) + zeroDeg + NOISE_DEG * noise.nextGaussian(),
                (seesLift ? frame.liftMm() : 0) + NOISE_MM * noise.nextGaussian(),
                NOISE_DEG);
    }

    private @Nullable String refusal(Exposure frame) {
        if (camera.repeats(frame)) {
            return "the feed is frozen";
        }
        return switch (frame.scene()) {
            case ORDINARY -> null;
            case NO_CALIBRATOR -> "no calibrator is in view";
            default -> "too dark";
        };
    }

    private double unfittedDeg(Exposure frame) {
        var pose = new SplittableRandom(~frame.mountSeed());
        return scale * frame.angleDeg()
                + bias.at(frame.angleDeg())
                + liftErrorDegPerMm * frame.liftMm()
                + pose.nextDouble(-POSE_DEG, POSE_DEG);
    }

    @Override
    public byte[] evidence() {
        return new byte[0];
    }

    @Override
    public void forgetMount() {
        fitted = false;
        sweep.clear();
    }

    @Override
    public boolean keepForFit(long arrivedAfterNanos, double nominalDeg, boolean extended) {
        Optional<Exposure> newest = camera.newest(arrivedAfterNanos);
        newest.ifPresent(frame -> sweep.add(new Kept(frame, refusal(frame), nominalDeg)));
        return newest.isPresent();
    }

    @Override
    public Future<OptionalDouble> roughTurnDeg() {
        Kept before = sweep.get(sweep.size() - 2);
        Kept after = sweep.get(sweep.size() - 1);
        double roughScale = 1 + new SplittableRandom(after.exposure.mountSeed()).nextDouble(-ROUGH_SCALE, ROUGH_SCALE);
        return CompletableFuture.completedFuture(
                before.refusal == null && after.refusal == null
                        ? OptionalDouble.of(roughScale * (unfittedDeg(after.exposure) - unfittedDeg(before.exposure)))
                        : OptionalDouble.empty());
    }

    @Override
    public Future<CameraFit> fit() {
        return CompletableFuture.completedFuture(fitSweep());
    }

    private CameraFit fitSweep() {
        var seen = new DoubleSummaryStatistics();
        var shortfall = new DoubleSummaryStatistics();
        for (Kept kept : sweep) {
            if (kept.refusal == null) {
                seen.accept(kept.exposure.angleDeg());
                shortfall.accept(kept.nominalDeg - unfittedDeg(kept.exposure));
            }
        }
        if (seen.getCount() < FEWEST_FRAMES) {
            return new CameraFit.Failed(
                    "only " + seen.getCount() + " of the sweep's " + sweep.size() + " frames show the calibrator");
        }
        if (seen.getMax() - seen.getMin() < LEAST_SPAN_DEG) {
            return new CameraFit.Failed("the calibrator hardly turned in the picture during the sweep");
        }
        fitted = true;
        zeroDeg = shortfall.getAverage() + random.nextDouble(-ZERO_ERROR_DEG, ZERO_ERROR_DEG);
        List<Sighting> sightings =
                sweep.stream().map(kept -> read(kept.exposure, kept.refusal)).toList();
        return new CameraFit.Fitted(sightings, RESIDUAL_PX, "# The simulator's numeric camera has no mount file.\n");
    }
}
