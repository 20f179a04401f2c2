package guidetube.vision;

import guidetube.Require;
import guidetube.Text;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.objdetect.CharucoBoard;
import org.opencv.objdetect.Objdetect;

/** A ChArUco board: a chessboard with a numbered marker in each white square, so that any part of it can be used. */
public record Board(int columns, int rows, double squareMm) {
    /** A square is this many cells wide: four of code, a black frame, and a white margin. */
    private static final int CELLS = 8;

    private static final int MARKER_CELLS = 6;
    private static final double MARGIN_MM = 10;

    public Board {
        Require.between("the board's columns", columns, 4, 22);
        Require.between("the board's rows", rows, 4, 22);
        Require.between("the board's squares, in mm,", squareMm, 1, 200);
    }

    /** The board at true scale, to print. */
    public String svg() {
        Picture cells = picture(1);
        var path = new StringBuilder();
        for (int row = 0; row < cells.height(); row++) {
            int run = 0;
            for (int column = 0; column <= cells.width(); column++) {
                if (column < cells.width() && cells.pixels()[row * cells.width() + column] == 0) {
                    run++;
                } else if (run > 0) {
                    path.append(Text.format("M%d %dh%dv1h-%dz", column - run, row, run, run));
                    run = 0;
                }
            }
            path.append('\n');
        }
        return Text.format(
                """
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$.3fmm" height="%2$.3fmm" viewBox="0 0 %1$.3f %2$.3f">
                <rect width="100%%" height="100%%" fill="white"/>
                <path transform="translate(%3$.0f %3$.0f) scale(%4$.6f)" d="%5$s"/>
                <text x="%3$.0f" y="%6$.3f" font-family="sans-serif" font-size="2">ChArUco %7$d x %8$d, squares of %9$s mm, DICT_4X4_250</text>
                </svg>
                """,
                columns * squareMm + 2 * MARGIN_MM,
                rows * squareMm + 2 * MARGIN_MM,
                MARGIN_MM,
                squareMm / CELLS,
                path,
                rows * squareMm + 1.7 * MARGIN_MM,
                columns,
                rows,
                Text.plain(squareMm));
    }

    Picture picture(int pixelsPerCell) {
        try (var cv = new OpenCv()) {
            // OpenCV needs a few pixels to a cell to place the markers exactly.
            int drawn = 4 * pixelsPerCell;
            Mat image = cv.mat();
            charuco().generateImage(new Size(columns * CELLS * drawn, rows * CELLS * drawn), image);
            Mat small = Picture.of(image).shrunk(cv, columns * CELLS * pixelsPerCell);
            return Picture.of(small);
        }
    }

    /** In units of cells: a lens's calibration does not depend on the board's size. */
    CharucoBoard charuco() {
        OpenCv.load();
        return new CharucoBoard(
                new Size(columns, rows),
                CELLS,
                MARKER_CELLS,
                Objdetect.getPredefinedDictionary(Objdetect.DICT_4X4_250));
    }
}
