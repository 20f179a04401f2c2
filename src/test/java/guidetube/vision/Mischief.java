package guidetube.vision;

import guidetube.vision.geometry.CylinderView;
import guidetube.vision.geometry.Groove;
import guidetube.vision.geometry.Pixel;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.opencv.core.Mat;
import org.opencv.core.MatOfPoint;
import org.opencv.core.Point;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** Spoils a rendered frame at random, aiming at the grooves. */
final class Mischief {
    private static final int FRACTION_BITS = 4;

    private final SplittableRandom random;
    private final CylinderView view;
    private final double angleDeg;
    private final double liftMm;
    final List<String> done = new ArrayList<>();

    Mischief(SplittableRandom random, Mount mount, double angleDeg, double liftMm) {
        this.random = random;
        this.view = mount.view();
        this.angleDeg = angleDeg - mount.angleOffsetDeg();
        this.liftMm = liftMm;
    }

    Capture spoil(Picture picture) {
        try (var cv = new OpenCv()) {
            Mat image = picture.toMat(cv);
            for (int count = random.nextInt(1, 4); count > 0; count--) {
                occlude(cv, image);
            }
            if (random.nextInt(5) == 0) {
                double sigma = random.nextDouble(1, 4.5);
                done.add("defocus " + sigma);
                Imgproc.GaussianBlur(image, image, new Size(), sigma);
            }
            if (random.nextInt(4) == 0) {
                double gain = Math.exp(random.nextDouble(-2.5, 1));
                done.add("gain " + gain);
                image.convertTo(image, -1, gain);
            }
            Picture spoilt = Picture.of(image);
            if (random.nextInt(6) == 0) {
                done.add("radiation");
                for (int speck = random.nextInt(30_000); speck > 0; speck--) {
                    spoilt.pixels()[random.nextInt(spoilt.pixels().length)] = (byte) random.nextInt(128, 256);
                }
            }
            return new Capture.Taken(0, spoilt);
        }
    }

    private void occlude(OpenCv cv, Mat image) {
        Groove groove = random.nextBoolean() ? Groove.BASE : Groove.SLOPED;
        switch (random.nextInt(5)) {
            case 0 -> {
                done.add("a cable across " + groove.label);
                stroke(image, near(groove, 3), random.nextDouble(Math.PI), 2000, random.nextInt(10, 260));
            }
            case 1 -> {
                done.add("dirt");
                for (int spot = random.nextInt(5, 50); spot > 0; spot--) {
                    stroke(image, near(groove, 3), random.nextDouble(Math.PI), 15, random.nextInt(5, 35));
                }
            }
            case 2 -> {
                done.add("scratches");
                for (int scratch = random.nextInt(3, 25); scratch > 0; scratch--) {
                    double direction = 0.5 * random.nextGaussian();
                    stroke(image, near(groove, 6), direction, random.nextInt(20, 120), random.nextInt(1, 8));
                }
            }
            case 3 -> {
                done.add("a straight edge grazing " + groove.label);
                stroke(image, near(groove, 2), random.nextDouble(-0.25, 0.05), 2000, random.nextInt(8, 80));
            }
            default -> band(cv, image, groove);
        }
    }

    /** The hardest case: a deposit that follows the groove, and covers or adjoins one of its edges. */
    private void band(OpenCv cv, Mat image, Groove groove) {
        double side = random.nextBoolean() ? 1 : -1;
        double nearMm = random.nextDouble(0, 0.9);
        double farMm = nearMm + random.nextDouble(0.1, 2);
        int from = random.nextInt(-60, 0);
        int to = random.nextInt(from + 10, 61);
        Scalar grey = new Scalar(random.nextInt(256));
        done.add("a band of " + grey + " along " + groove.label + ", " + side * nearMm + " to " + side * farMm + " mm, "
                + from + "° to " + to + "°");
        List<Point> outline = new ArrayList<>();
        for (int deg = from; deg <= to; deg++) {
            outline.add(point(groove, deg, side * nearMm));
            outline.add(0, point(groove, deg, side * farMm));
        }
        var polygon = cv.own(new MatOfPoint(outline.toArray(Point[]::new)));
        Imgproc.fillPoly(image, List.of(polygon), grey, Imgproc.LINE_AA, FRACTION_BITS);
    }

    private void stroke(Mat image, Point middle, double direction, int halfLengthPx, int widthPx) {
        double dx = Math.cos(direction) * (halfLengthPx << FRACTION_BITS);
        double dy = Math.sin(direction) * (halfLengthPx << FRACTION_BITS);
        var from = new Point(middle.x - dx, middle.y - dy);
        var to = new Point(middle.x + dx, middle.y + dy);
        Imgproc.line(image, from, to, new Scalar(random.nextInt(256)), widthPx, Imgproc.LINE_AA, FRACTION_BITS);
    }

    private Point near(Groove groove, double withinMm) {
        return point(groove, random.nextDouble(-55, 55), random.nextDouble(-withinMm, withinMm));
    }

    private Point point(Groove groove, double bearingDeg, double aboveMm) {
        double gapMm = groove == Groove.BASE ? 0 : view.calibrator().gapMm(angleDeg + bearingDeg);
        Pixel pixel = view.pixel(bearingDeg, liftMm + gapMm + aboveMm);
        return new Point(pixel.u() * (1 << FRACTION_BITS), pixel.v() * (1 << FRACTION_BITS));
    }
}
