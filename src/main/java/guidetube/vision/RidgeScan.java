package guidetube.vision;

import guidetube.vision.geometry.CylinderView;
import guidetube.vision.geometry.CylinderView.Place;
import guidetube.vision.geometry.Pixel;
import java.util.ArrayList;
import java.util.List;

/**
 * The coarse look at a frame: a few columns of the unwrapped cylinder, searched from bottom to top for anything as
 * narrow as a groove. Which pixels to look at is worked out once for a pose.
 */
final class RidgeScan {
    static final int COLUMNS = 37;
    static final double HALF_SPAN_DEG = 45;

    private static final int ROWS_PER_GROOVE = 4;
    /** The metal beside a groove is sampled this many rows from its centre, clear of a defocused edge. */
    private static final int FLANK_ROWS = 5;
    /** A ridge stands out by a sixth of the brighter level, and by this much more, which noise in the dark does not. */
    private static final int LEAST_CONTRAST = 2;

    private static final int OUTSIDE = -1;

    private final double rowMm;
    private final double lowestMm;
    private final int rows;
    private final int[] pixelIndex;

    /** What a frame's columns hold. The levels are for saying why a frame shows nothing. */
    record Ridges(List<Place> places, double brightShare, double saturatedShare) {}

    RidgeScan(CylinderView view) {
        CameraModel camera = view.camera();
        // The lift is not known here, so the scan takes in the picture's whole height, with room for a tilted camera.
        double reachMm = 0.65 * view.spanPx() / view.pixelsPerMm();
        reachMm = Math.min(reachMm, 500 * view.calibrator().grooveWidthMm());
        rowMm = view.calibrator().grooveWidthMm() / ROWS_PER_GROOVE;
        lowestMm = view.pose().heightMm() - reachMm;
        rows = (int) (2 * reachMm / rowMm);
        pixelIndex = new int[rows * COLUMNS];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < COLUMNS; column++) {
                Pixel pixel = view.pixel(bearingDeg(column), lowestMm + row * rowMm);
                pixelIndex[row * COLUMNS + column] = camera.covers(pixel.u(), pixel.v())
                        ? (int) Math.round(pixel.v()) * camera.width() + (int) Math.round(pixel.u())
                        : OUTSIDE;
            }
        }
    }

    double rowMm() {
        return rowMm;
    }

    Ridges scan(Picture picture, Polarity polarity) {
        byte[] pixels = picture.pixels();
        int[] level = new int[pixelIndex.length];
        int inside = 0;
        int bright = 0;
        int saturated = 0;
        for (int i = 0; i < level.length; i++) {
            if (pixelIndex[i] != OUTSIDE) {
                int grey = pixels[pixelIndex[i]] & 0xFF;
                level[i] = polarity.sign * grey;
                inside++;
                bright += grey >= 16 ? 1 : 0;
                saturated += grey >= 250 ? 1 : 0;
            }
        }
        inside = Math.max(inside, 1);
        return new Ridges(ridges(despeckled(level)), (double) bright / inside, (double) saturated / inside);
    }

    /** The median of three rows, which removes the single bright pixels that radiation leaves. */
    private static int[] despeckled(int[] level) {
        int[] median = new int[level.length];
        for (int i = COLUMNS; i < level.length - COLUMNS; i++) {
            int below = level[i - COLUMNS];
            int above = level[i + COLUMNS];
            median[i] = Math.max(Math.min(below, above), Math.min(Math.max(below, above), level[i]));
        }
        return median;
    }

    /** Each run of rows that stands out from both flanks is one ridge, placed at the run's middle. */
    private List<Place> ridges(int[] level) {
        List<Place> places = new ArrayList<>();
        int[] run = new int[COLUMNS];
        int flank = FLANK_ROWS * COLUMNS;
        for (int row = FLANK_ROWS + 1; row < rows - FLANK_ROWS - 1; row++) {
            for (int column = 0, i = row * COLUMNS; column < COLUMNS; column++, i++) {
                int metal = Math.max(level[i - flank], level[i + flank]);
                if (6 * (level[i] - metal - LEAST_CONTRAST) > Math.max(level[i], -metal)) {
                    run[column]++;
                } else if (run[column] > 0) {
                    if (run[column] > 1) {
                        places.add(new Place(bearingDeg(column), lowestMm + (row - (run[column] + 1) / 2.0) * rowMm));
                    }
                    run[column] = 0;
                }
            }
        }
        return places;
    }

    private static double bearingDeg(int column) {
        return HALF_SPAN_DEG * (2.0 * column / (COLUMNS - 1) - 1);
    }
}
