package guidetube.sim;

import guidetube.sim.BuiltCalibrator.Shift;
import guidetube.tool.Calibrator;
import guidetube.tool.ToolProfile;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Draws what the camera sees of one mount. The seed picks the camera's pose, the lamp, the metal's finish and whether
 * the grooves are dark or bright. It shares no geometry with the code that reads the frames, so an error in either
 * shows. It is safe to use from any thread.
 */
public final class CalibratorRenderer {
    /** Tables along the height have this many entries a millimetre, far finer than the reader resolves. */
    private static final int PER_MM = 2048;

    /** Rows that pass further than this from a true calibrator are not looked at. */
    private static final float MOST_RISE_MM = 0.5f;

    private static final double BLUR_PX = 0.9;
    private static final double NOISE_LEVELS = 2;
    /** The noise is centred on this, and so never negative. */
    private static final int BLACK_LEVEL = 7;

    private static final int NOISE_RUN = 1000;
    private static final int NOISE_STARTS = 1 << 16;
    private static final int RADIATION_SPECKS = 60;
    private static final VarHandle EIGHT = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

    private record Subject(float angleDeg, float liftMm, Scene scene) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Still(Subject subject, byte[] pixels) {}

    private final Calibrator calibrator;
    private final BuiltCalibrator built;
    private final Lens lens;
    private final long seed;
    private final Backdrop backdrop;
    private final float grooveGrey;
    /** The metal with its turning marks and the base line, by height above the lower edge. */
    private final float[] metal;
    /** How much of a pixel a groove fills, by distance from the groove's centre. */
    private final float[] groove;

    private final byte[] noise;
    /** The last picture before its noise. The guides stand still for most frames of a scan. */
    private volatile @Nullable Still last;

    /** An ideal calibrator, seen upright through exactly this lens. */
    public CalibratorRenderer(Calibrator calibrator, Lens lens, long mountSeed) {
        this(calibrator, Double.POSITIVE_INFINITY, lens, mountSeed, Tolerances.IDEAL);
    }

    /** A tool that differs by the tolerances from its profile, and from the lens of its camera file. */
    public CalibratorRenderer(ToolProfile tool, Lens filed, long mountSeed, Tolerances tolerances) {
        this(tool.calibrator(), tool.lift().strokeMm(), filed, mountSeed, tolerances);
    }

    CalibratorRenderer(Calibrator calibrator, double strokeMm, Lens filed, long mountSeed, Tolerances tolerances) {
        this.calibrator = calibrator;
        built = new BuiltCalibrator(calibrator, strokeMm, tolerances);
        lens = tolerances.trueLens(filed);
        seed = mountSeed;
        var random = new SplittableRandom(mountSeed);
        backdrop = new Backdrop(calibrator, built.radiusMm, lens, tolerances, random);
        boolean darkGrooves = random.nextBoolean();
        grooveGrey = darkGrooves ? 40 : 175;
        groove = grooveProfile(BLUR_PX * (calibrator.cameraDistanceMm() - calibrator.radiusMm()) / lens.fy());
        metal = metal(darkGrooves ? 165 : 50, random);
        noise = new byte[NOISE_STARTS + NOISE_RUN];
        for (int i = 0; i < noise.length; i++) {
            double levels = Math.rint(NOISE_LEVELS * random.nextGaussian());
            noise[i] = (byte) (BLACK_LEVEL + Math.max(-BLACK_LEVEL, Math.min(BLACK_LEVEL, levels)));
        }
    }

    /** The lens that is really there. */
    public Lens lens() {
        return lens;
    }

    /**
     * Grey pixels, row by row. The same frame number gives the same noise.
     *
     * @param liftMm of the guides, which the calibrator follows only if it rises with them
     */
    public byte[] render(double angleDeg, double liftMm, Scene scene, long frameNumber) {
        var subject = new Subject((float) angleDeg, calibrator.risesWithGuides() ? (float) liftMm : 0, scene);
        Still still = last;
        if (still == null || !still.subject().equals(subject)) {
            still = new Still(subject, paint(subject));
            last = still;
        }
        byte[] pixels = still.pixels().clone();
        var random = new SplittableRandom(seed * 1_000_003 + frameNumber);
        if (scene != Scene.OVEREXPOSED) {
            addNoise(pixels, random);
        }
        for (int speck = 0; speck < RADIATION_SPECKS; speck++) {
            pixels[random.nextInt(pixels.length)] = (byte) random.nextInt(160, 256);
        }
        return pixels;
    }

    private byte[] paint(Subject subject) {
        byte[] pixels = backdrop.grey.clone();
        switch (subject.scene()) {
            case ORDINARY, COVERED -> {
                var placed = built.new Placed(backdrop.eye, subject.angleDeg(), subject.liftMm());
                for (int row = 0; row < lens.height(); row++) {
                    paintRow(pixels, row, subject, placed);
                }
            }
            case DARK -> Arrays.fill(pixels, (byte) 0);
            case OVEREXPOSED -> Arrays.fill(pixels, (byte) 255);
            case NO_CALIBRATOR -> {}
        }
        return pixels;
    }

    /** The tolerances shift the picture little and smoothly, so one ray serves a whole run of pixels. */
    private void paintRow(byte[] pixels, int rowNumber, Subject subject, BuiltCalibrator.Placed placed) {
        Backdrop.Row row = backdrop.rows[rowNumber];
        float baseMm = (float) calibrator.baseLineMm();
        float edgeMm = subject.liftMm() - baseMm;
        float lowMm = edgeMm - MOST_RISE_MM;
        float highMm = edgeMm + (float) calibrator.heightMm() + MOST_RISE_MM;
        if (row.highestMm() < lowMm || row.lowestMm() > highMm) {
            return;
        }
        float angleDeg = subject.angleDeg();
        boolean slopedLine = subject.scene() == Scene.ORDINARY;
        float halfSpanDeg = (float) calibrator.halfSpanDeg();
        float apexDeg = (float) calibrator.apexDeg();
        float climb = (float) built.climbMmPerDeg;
        float[] around = row.aroundDeg();
        float[] height = row.heightMm();
        float[] light = row.light();
        int start = rowNumber * lens.width() + row.column();
        for (int run = 0; run < row.runXMm().length; run++) {
            int middle = row.middleOf(run);
            Shift shift = placed.shift(row.runXMm()[run], row.runYMm()[run], height[middle], around[middle]);
            float turnDeg = angleDeg + shift.aroundDeg();
            float metalFromMm = edgeMm - shift.fromBaseLineMm();
            float slopedFromMm = edgeMm + baseMm - shift.fromSlopedLineMm();
            int end = Math.min((run + 1) * Backdrop.RUN_PX, around.length);
            for (int i = run * Backdrop.RUN_PX; i < end; i++) {
                float engravedDeg = around[i] + turnDeg;
                int up = (int) ((height[i] - metalFromMm) * PER_MM);
                if (up < 0 || up >= metal.length || Math.abs(engravedDeg) > halfSpanDeg) {
                    continue;
                }
                float grey = metal[up];
                int off = (int) (Math.abs(height[i] - slopedFromMm - climb * (engravedDeg - apexDeg)) * PER_MM);
                if (off < groove.length && slopedLine && engravedDeg > apexDeg) {
                    grey += groove[off] * (grooveGrey - grey);
                }
                pixels[start + i] = (byte) (int) (grey * light[i] + 0.5f);
            }
        }
    }

    /** Eight pixels at a time. No sum carries into its neighbour, as nothing is painted brighter than 241. */
    private void addNoise(byte[] pixels, SplittableRandom random) {
        for (int start = 0; start < pixels.length; start += NOISE_RUN) {
            int from = random.nextInt(NOISE_STARTS);
            int length = Math.min(NOISE_RUN, pixels.length - start);
            for (int i = 0; i + Long.BYTES <= length; i += Long.BYTES) {
                EIGHT.set(pixels, start + i, (long) EIGHT.get(pixels, start + i) + (long) EIGHT.get(noise, from + i));
            }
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
