package guidetube.vision;

import guidetube.Text;
import guidetube.control.Sighting;
import guidetube.vision.geometry.CylinderView;
import guidetube.vision.geometry.Pixel;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.opencv.core.Mat;
import org.opencv.core.Point;
import org.opencv.core.Scalar;
import org.opencv.imgproc.Imgproc;

/** A frame together with its reading. Immutable, so it can be drawn on another thread. */
public final class Observation {
    private static final int EVIDENCE_WIDTH = 320;
    private static final int EVIDENCE_QUALITY = 60;
    private static final int OVERLAY_QUALITY = 80;
    /** OpenCV draws at fractions of a pixel when coordinates carry this many extra bits. */
    private static final int FRACTION_BITS = 4;

    private static final Scalar GREEN = new Scalar(80, 220, 60);
    private static final Scalar AMBER = new Scalar(0, 170, 255);
    private static final Scalar BLACK = new Scalar(0, 0, 0);

    private final Capture capture;
    private final Sighting sighting;
    private final @Nullable CylinderView view;
    private final List<GrooveTrace> traces;

    Observation(Capture capture, Sighting sighting, @Nullable CylinderView view, List<GrooveTrace> traces) {
        this.capture = capture;
        this.sighting = sighting;
        this.view = view;
        this.traces = traces;
    }

    static Observation refused(Capture capture, String reason) {
        return new Observation(capture, new Sighting.Refusal(capture.arrivedNanos(), reason), null, List.of());
    }

    public Sighting sighting() {
        return sighting;
    }

    /**
     * A JPEG of the frame, no wider than given, with the verdict and the stretches of the lines that were used.
     * Nothing if the frame could not be decoded.
     */
    public Optional<byte[]> overlay(int mostWidth) {
        return drawn(mostWidth, true);
    }

    /** Without the angle: that is the camera's own, from before the calibration's zero, and the readouts would differ. */
    Optional<byte[]> liveView(int mostWidth) {
        return drawn(mostWidth, sighting instanceof Sighting.Refusal);
    }

    private Optional<byte[]> drawn(int mostWidth, boolean captioned) {
        return picture().map(picture -> {
            try (var cv = new OpenCv()) {
                Mat canvas = cv.mat();
                Imgproc.cvtColor(picture.shrunk(cv, mostWidth), canvas, Imgproc.COLOR_GRAY2BGR);
                Scalar colour = sighting instanceof Sighting.Reading ? GREEN : AMBER;
                if (view != null) {
                    for (GrooveTrace trace : traces) {
                        draw(canvas, view, trace, colour);
                    }
                }
                if (captioned) {
                    caption(canvas, colour);
                }
                return Picture.jpeg(cv, canvas, OVERLAY_QUALITY);
            }
        });
    }

    /** A JPEG of a few kilobytes, with nothing drawn on it. */
    Optional<byte[]> evidence() {
        return picture().map(picture -> {
            try (var cv = new OpenCv()) {
                return Picture.jpeg(cv, picture.shrunk(cv, EVIDENCE_WIDTH), EVIDENCE_QUALITY);
            }
        });
    }

    Optional<Picture> picture() {
        return capture instanceof Capture.Taken taken ? Optional.of(taken.picture()) : Optional.empty();
    }

    private static void draw(Mat canvas, CylinderView view, GrooveTrace trace, Scalar colour) {
        double scale = (double) canvas.cols() / view.camera().width();
        double rise = trace.groove().riseMmPerDeg(view.calibrator());
        for (GrooveTrace.Crossing crossing : trace.crossings()) {
            double from = crossing.bearingDeg() - GrooveTracer.STEP_DEG / 2;
            double to = from + GrooveTracer.STEP_DEG;
            Point start = point(view.pixel(from, trace.heightMm() + rise * from), scale);
            Point end = point(view.pixel(to, trace.heightMm() + rise * to), scale);
            Imgproc.line(canvas, start, end, colour, 2, Imgproc.LINE_AA, FRACTION_BITS);
        }
    }

    private static Point point(Pixel pixel, double scale) {
        int unit = 1 << FRACTION_BITS;
        return new Point(((pixel.u() + 0.5) * scale - 0.5) * unit, ((pixel.v() + 0.5) * scale - 0.5) * unit);
    }

    private void caption(Mat canvas, Scalar colour) {
        // OpenCV's fonts have ASCII alone.
        String text = sighting instanceof Sighting.Reading reading
                ? Text.format("%.3f deg, lift %.2f mm", reading.angleDeg(), Math.round(100 * reading.liftMm()) / 100.0)
                : ((Sighting.Refusal) sighting).reason().replace("°", " deg");
        int font = Imgproc.FONT_HERSHEY_SIMPLEX;
        int band = canvas.cols() / 24;
        double fitting = (canvas.cols() - band) / Imgproc.getTextSize(text, font, 1, 1, new int[1]).width;
        Imgproc.rectangle(canvas, new Point(0, 0), new Point(canvas.cols(), band), BLACK, Imgproc.FILLED);
        var origin = new Point(band / 2.0, band * 0.7);
        Imgproc.putText(canvas, text, origin, font, Math.min(band / 48.0, fitting), colour, 1, Imgproc.LINE_AA);
    }
}
