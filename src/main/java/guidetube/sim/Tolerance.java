package guidetube.sim;

import guidetube.Internal;
import java.util.SplittableRandom;

/** One way in which a built tool differs from its drawing, with the sizes that an ordinary workshop leaves. */
@Internal
public enum Tolerance {
    /** The lens's focal length beyond the camera file's, as a share of it. */
    FOCAL_LENGTH(0.002, 0.003),
    /** From the camera file's principal point to the lens's. */
    CENTRE_PX(2, 4),
    /** The lens's first radial coefficient beyond the camera file's. */
    DISTORTION_K1(0.004, 0.006),

    /** The error in the wedge angle between the two lines. */
    SLOPE_DEG(0.01, 0.04),
    RADIUS_MM(0.01, 0.03),
    /** A line wanders up and down with the rms of a sine of this amplitude. */
    BASE_LINE_WANDER_MM(0.004, 0.006),
    SLOPED_LINE_WANDER_MM(0.004, 0.006),
    /** From the swing's axis to the calibrator's, at the base line. It turns with the guide, as the lean does. */
    ECCENTRICITY_MM(0.01, 0.04),
    LEAN_DEG(0.01, 0.03),
    /** How far the calibrator moves sideways in its bushes over the full stroke. */
    LIFT_DRIFT_MM(0.02, 0.04),
    /** How far the guide turns over the full stroke, and the calibrator with it. */
    LIFT_TWIST_DEG(0.01, 0.02),

    /** The amplitude of the transmission error that comes once in a turn of the wheel. */
    WHEEL_ERROR_DEG(0.025, 0.045),
    /** The amplitude of the one that comes once in a turn of the worm or pinion. */
    WORM_ERROR_DEG(0.009, 0.015),
    /** From the least backlash to the most, over the working range. */
    PLAY_VARIATION_DEG(0.03, 0.05),
    /** The conduits' pull towards mid-travel at either end of the working range. Its sign is ignored. */
    CONDUIT_NM(0.2, 0.4),
    /** How far the drive gives under torque. Its sign is ignored. */
    WIND_UP_DEG_PER_NM(0.03, 0.04),

    /**
     * The numeric camera's scale error, as a share of the angle, with a standard deviation of 0.05 %. That camera has
     * no pixels: this and the next two stand for what a fitted reader leaves of the lens's and the calibrator's errors.
     */
    READING_SCALE(0, 0.0005 * Math.sqrt(3)),
    /** The amplitude of the numeric camera's smooth bias. */
    READING_BIAS_DEG(0.007, 0.013),
    /** How much more the numeric camera reads at full stroke. */
    READING_LIFT_DEG(0.003, 0.007);

    private final double least;
    private final double most;

    Tolerance(double least, double most) {
        this.least = least;
        this.most = most;
    }

    /** The largest size that a seed draws. */
    public double most() {
        return most;
    }

    double draw(SplittableRandom random) {
        return random.nextDouble(least, most) * (random.nextBoolean() ? 1 : -1);
    }
}
