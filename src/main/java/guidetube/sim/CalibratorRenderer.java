package guidetube.sim;

import guidetube.tool.Calibrator;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Draws what the camera sees of one mount. The seed picks the camera's pose, the lamp, the metal's finish and whether
 * the grooves are dark or bright. It shares no geometry with the code that reads the frames, so an error in either
 * shows. Immutable, and safe to use from any thread.
 */
public final class CalibratorRenderer {
    /** Tables along the height have this many entries a millimetre, far finer than the reader resolves. */
    private static final int PER_MM = 2048;

    private static final double BLUR_PX = 0.9;
    private static final double NOISE_LEVELS = 2;
    private static final int MOST_NOISE = 7;
    private static final int NOISE_STARTS = 1 << 16;
    private static final int RADIATION_SPECKS = 60;

    private final Calibrator calibrator;
    private final Lens lens;
    private final long seed;
    private final Backdrop backdrop;
    private final float grooveGrey;
    /** The metal with its turning marks and the base line, by height above the lower edge. */
    private final float[] metal;
    /** How much of a pixel a groove fills, by distance from the groove's centre. */
    private final float[] groove;

    private final byte[] noise;

    public CalibratorRenderer(Calibrator calibrator, Lens lens, long mountSeed) {
        this.calibrator = calibrator;
        this.lens = lens;
        seed = mountSeed;
        var random = new SplittableRandom(mountSeed);
        backdrop = new Backdrop(calibrator, lens, random);
        boolean darkGrooves = random.nextBoolean();
        grooveGrey = darkGrooves ? 40 : 175;
        groove = grooveProfile(BLUR_PX * (calibrator.cameraDistanceMm() - calibrator.radiusMm()) / lens.fy());
        metal = metal(darkGrooves ? 165 : 50, random);
        noise = new byte[NOISE_STARTS + lens.width()];
        for (int i = 0; i < noise.length; i++) {
            double levels = Math.rint(NOISE_LEVELS * random.nextGaussian());
            noise[i] = (byte) Math.max(-MOST_NOISE, Math.min(MOST_NOISE, levels));
        }
    }

    public Lens lens() {
        return lens;
    }

    /**
     * Grey pixels, row by row. The same frame number gives the same noise.
     *
     * @param liftMm of the guides, which the calibrator follows only if it rises with them
     */
    public byte[] render(double angleDeg, double liftMm, Scene scene, long frameNumber) {
        byte[] pixels = backdrop.grey.clone();
        if (scene != Scene.NO_CALIBRATOR) {
            double edgeMm = (calibrator.risesWithGuides() ? liftMm : 0) - calibrator.baseLineMm();
            for (int row = 0; row < lens.height(); row++) {
                paint(pixels, row, (float) angleDeg, (float) edgeMm, scene != Scene.COVERED);
            }
        }
        if (scene == Scene.DARK || scene == Scene.OVEREXPOSED) {
            Arrays.fill(pixels, (byte) (scene == Scene.DARK ? 3 : 255));
        }
        addNoise(pixels, new SplittableRandom(seed * 1_000_003 + frameNumber));
        return pixels;
    }

    private void paint(byte[] pixels, int rowNumber, float angleDeg, float edgeMm, boolean slopedLine) {
        Backdrop.Row row = backdrop.rows[rowNumber];
        if (row.highestMm() < edgeMm || row.lowestMm() > edgeMm + calibrator.heightMm()) {
            return;
        }
        float halfSpanDeg = (float) calibrator.halfSpanDeg();
        float apexDeg = (float) calibrator.apexDeg();
        float baseMm = (float) calibrator.baseLineMm();
        float climb = (float) (Math.toRadians(calibrator.radiusMm()) * Math.tan(Math.toRadians(calibrator.slopeDeg())));
        float[] around = row.aroundDeg();
        float[] height = row.heightMm();
        float[] light = row.light();
        int start = rowNumber * lens.width() + row.column();
        for (int i = 0; i < around.length; i++) {
            float engravedDeg = around[i] + angleDeg;
            float upMm = height[i] - edgeMm;
            int up = (int) (upMm * PER_MM);
            if (up < 0 || up >= metal.length || Math.abs(engravedDeg) > halfSpanDeg) {
                continue;
            }
            float grey = metal[up];
            int off = (int) (Math.abs(upMm - baseMm - climb * (engravedDeg - apexDeg)) * PER_MM);
            if (off < groove.length && slopedLine && engravedDeg > apexDeg) {
                grey += groove[off] * (grooveGrey - grey);
            }
            pixels[start + i] = (byte) (int) (grey * light[i] + 0.5f);
        }
    }

    private void addNoise(byte[] pixels, SplittableRandom random) {
        int width = lens.width();
        for (int start = 0; start < pixels.length; start += width) {
            int from = random.nextInt(NOISE_STARTS);
            for (int i = 0; i < width; i++) {
                int grey = (pixels[start + i] & 0xFF) + noise[from + i];
                pixels[start + i] = (byte) Math.max(0, Math.min(255, grey));
            }
        }
        for (int speck = 0; speck < RADIATION_SPECKS; speck++) {
            pixels[random.nextInt(pixels.length)] = (byte) random.nextInt(160, 256);
        }
    }

    /** A groove with both edges softened by the lens, here by a logistic curve as wide as a Gaussian of that blur. */
    private float[] grooveProfile(double blurMm) {
        double halfMm = calibrator.grooveWidthMm() / 2;
        double softMm = blurMm / 1.7;
        float[] profile = new float[(int) ((halfMm + 8 * softMm) * PER_MM)];
        for (int i = 0; i < profile.length; i++) {
            double offMm = (i + 0.5) / PER_MM;
            profile[i] =
                    (float) (Math.tanh((offMm + halfMm) / softMm / 2) - Math.tanh((offMm - halfMm) / softMm / 2)) / 2;
        }
        return profile;
    }

    private float[] metal(double grey, SplittableRandom random) {
        float[] table = new float[(int) (calibrator.heightMm() * PER_MM)];
        Arrays.fill(table, (float) grey);
        for (int mark = 0; mark < 6; mark++) {
            double radiansPerEntry = 2 * Math.PI / (random.nextDouble(0.4, 3) * PER_MM);
            double phase = random.nextDouble(2 * Math.PI);
            for (int i = 0; i < table.length; i++) {
                table[i] += (float) (0.008 * grey * Math.sin(phase + i * radiansPerEntry));
            }
        }
        for (int i = 0; i < table.length; i++) {
            int off = (int) Math.abs(i + 0.5 - calibrator.baseLineMm() * PER_MM);
            if (off < groove.length) {
                table[i] += groove[off] * (grooveGrey - table[i]);
            }
        }
        return table;
    }
}
