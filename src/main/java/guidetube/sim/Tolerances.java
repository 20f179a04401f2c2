package guidetube.sim;

import guidetube.Internal;
import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * How one tool differs from its drawing and its camera file. It stays the same when the tool is mounted again.
 *
 * @param sizes signed; a term that is missing is 0
 * @param seed picks each term's direction, phase and wavelength
 * @param cameraRollDeg about the line of sight: 180 is upside down, and 90 or -90 on its side
 * @param cameraMirrored the picture has left and right swapped, as through a mirror
 */
@Internal
public record Tolerances(Map<Tolerance, Double> sizes, long seed, double cameraRollDeg, boolean cameraMirrored) {
    public static final Tolerances IDEAL = new Tolerances(Map.of(), 0, 0, false);

    public Tolerances {
        sizes = Map.copyOf(sizes);
    }

    /** A tool with every term at an ordinary size, and an upright camera. */
    public static Tolerances drawn(long seed) {
        // The plant takes its first splits from the same seed, and must not be correlated with these draws.
        var random = new SplittableRandom(Long.reverse(~seed));
        var sizes = new EnumMap<Tolerance, Double>(Tolerance.class);
        for (Tolerance term : Tolerance.values()) {
            sizes.put(term, term.draw(random));
        }
        return new Tolerances(sizes, random.nextLong(), 0, false);
    }

    public double of(Tolerance term) {
        return sizes.getOrDefault(term, 0.0);
    }

    public Tolerances with(Tolerance term, double size) {
        var changed = new EnumMap<Tolerance, Double>(Tolerance.class);
        changed.putAll(sizes);
        changed.put(term, size);
        return new Tolerances(changed, seed, cameraRollDeg, cameraMirrored);
    }

    /** Every term that many times as large. */
    public Tolerances times(double factor) {
        Tolerances scaled = this;
        for (Tolerance term : sizes.keySet()) {
            scaled = scaled.with(term, factor * of(term));
        }
        return scaled;
    }

    public Tolerances withCamera(double rollDeg, boolean mirrored) {
        return new Tolerances(sizes, seed, rollDeg, mirrored);
    }

    /** The lens that is really there, where the camera file describes the given one. */
    public Lens trueLens(Lens filed) {
        double zoom = 1 + of(Tolerance.FOCAL_LENGTH);
        double towards = direction(Tolerance.CENTRE_PX);
        return new Lens(
                filed.width(),
                filed.height(),
                filed.fx() * zoom,
                filed.fy() * zoom,
                filed.cx() + of(Tolerance.CENTRE_PX) * Math.cos(towards),
                filed.cy() + of(Tolerance.CENTRE_PX) * Math.sin(towards),
                filed.k1() + of(Tolerance.DISTORTION_K1),
                filed.k2(),
                filed.p1(),
                filed.p2(),
                filed.k3());
    }

    /** Which way a term points, in radians. */
    double direction(Tolerance term) {
        return shape(term).nextDouble(2 * Math.PI);
    }

    /** A term as a sine over the angle. */
    public PeriodicError wave(Tolerance term, double periodDeg) {
        return new PeriodicError(of(term), periodDeg, direction(term));
    }

    /** Each term has numbers of its own, so changing one term leaves the others as they were. */
    SplittableRandom shape(Tolerance term) {
        return new SplittableRandom(seed + term.name().hashCode());
    }
}
