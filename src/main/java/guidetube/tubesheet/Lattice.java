package guidetube.tubesheet;

import guidetube.BadInputException;
import guidetube.Require;
import guidetube.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * A regular tubesheet: half a disc about the origin, with the divider plate along the x axis. Rows count up from the
 * divider and columns from the left, both from 1.
 *
 * @param radiusMm no tube's centre lies further out
 * @param firstRowMm the distance of row 1 from the middle of the divider
 */
public record Lattice(Pattern pattern, double pitchMm, double radiusMm, double firstRowMm, Numbering numbering) {
    public enum Pattern {
        SQUARE,
        TRIANGULAR
    }

    public enum Numbering {
        /** A column is a straight line. On a triangular lattice, neighbours in a row then differ by two. */
        STRAIGHT,
        /** Columns count whole pitches, so on a triangular lattice they zigzag. */
        ZIGZAG,
        /** Each row counts its own tubes from 1. */
        PER_ROW
    }

    public Lattice {
        Require.between("the pitch", pitchMm, 5, 500);
        Require.between("the first row's distance", firstRowMm, 0, 10_000);
        Require.between("the radius", radiusMm, firstRowMm + pitchMm, 50_000);
    }

    /** Every position is open. Coordinates are rounded to a micrometre, as in a file. */
    public Tubesheet sheet(String name) {
        boolean triangular = pattern == Pattern.TRIANGULAR;
        double rowMm = triangular ? pitchMm * Math.sqrt(3) / 2 : pitchMm;
        // Places along a row are counted in half pitches from the centre line.
        int leftmost = Math.min(firstPlace(firstRowMm, 0), triangular ? firstPlace(firstRowMm + rowMm, 1) : 0);
        List<Tube> tubes = new ArrayList<>();
        for (int row = 1; firstRowMm + (row - 1) * rowMm <= radiusMm; row++) {
            double yMm = firstRowMm + (row - 1) * rowMm;
            int first = firstPlace(yMm, triangular ? (row - 1) % 2 : 0);
            for (int place = first; place <= -first; place += 2) {
                int col = 1
                        + switch (numbering) {
                            case STRAIGHT -> triangular ? place - leftmost : (place - leftmost) / 2;
                            case ZIGZAG -> (place - leftmost) / 2;
                            case PER_ROW -> (place - first) / 2;
                        };
                tubes.add(new Tube(new TubeId(row, col), rounded(place * pitchMm / 2), rounded(yMm), Tube.Status.OPEN));
            }
            if (tubes.size() > InputLimits.TUBES) {
                throw new BadInputException("a radius of " + Text.plain(radiusMm) + " mm at a pitch of "
                        + Text.plain(pitchMm) + " mm gives " + InputLimits.TOO_MANY_TUBES);
            }
        }
        return new Tubesheet(name, tubes);
    }

    private int firstPlace(double yMm, int parity) {
        int widest = (int) (2 * Math.sqrt(Math.max(0, radiusMm * radiusMm - yMm * yMm)) / pitchMm + 1e-9);
        return -(widest % 2 == parity ? widest : widest - 1);
    }

    private static double rounded(double mm) {
        return Math.round(mm * 1000) / 1000.0;
    }
}
