package guidetube.vision;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.opencv.calib3d.Calib3d;
import org.opencv.core.Core;
import org.opencv.core.Mat;
import org.opencv.core.MatOfPoint3f;
import org.opencv.core.Point3;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.core.TermCriteria;
import org.opencv.imgproc.Imgproc;
import org.opencv.objdetect.CharucoBoard;
import org.opencv.objdetect.CharucoDetector;

/** Finds the corners of a ChArUco {@link Board} in a picture, or else those of a plain chessboard of any size. */
final class BoardFinder {
    private static final int LEAST_CORNERS = 12;
    private static final Size SMALLEST_CHESSBOARD = new Size(4, 3);
    private static final Size REFINING_HALF_WINDOW = new Size(5, 5);
    private static final Size NO_DEAD_ZONE = new Size(-1, -1);
    private static final TermCriteria REFINED = new TermCriteria(TermCriteria.COUNT + TermCriteria.EPS, 30, 0.001);
    /**
     * OpenCV 4.9 puts ChArUco corners this far right of and below their pixel coordinates (opencv/opencv#25539). A
     * release that mends this will fail LensCalibrationTest.
     */
    private static final Scalar CHARUCO_OFFSET_PX = new Scalar(0.5, 0.5);

    /** The same corners on the board, in any unit, and in pixels. */
    record Corners(Mat onBoard, Mat inPicture) {}

    private final OpenCv cv;
    private final CharucoBoard board;
    private final CharucoDetector detector;

    BoardFinder(OpenCv cv, Board board) {
        this.cv = cv;
        this.board = board.charuco();
        detector = new CharucoDetector(this.board);
    }

    Optional<Corners> find(Picture picture) {
        try (var brief = new OpenCv()) {
            Mat image = picture.toMat(brief);
            return charuco(image).or(() -> chessboard(image));
        }
    }

    private Optional<Corners> charuco(Mat image) {
        Mat corners = cv.mat();
        Mat ids = cv.mat();
        detector.detectBoard(image, corners, ids);
        if (ids.rows() < LEAST_CORNERS || board.checkCharucoCornersCollinear(ids)) {
            return Optional.empty();
        }
        Core.subtract(corners, CHARUCO_OFFSET_PX, corners);
        List<Mat> eachCorner = IntStream.range(0, corners.rows())
                .mapToObj(row -> cv.own(corners.row(row)))
                .toList();
        var found = new Corners(cv.mat(), cv.mat());
        board.matchImagePoints(eachCorner, ids, found.onBoard(), found.inPicture());
        return Optional.of(found);
    }

    /** OpenCV counts the corners itself, so nobody has to know whether a board is named by squares or by corners. */
    private Optional<Corners> chessboard(Mat image) {
        Mat corners = cv.mat();
        Mat grid = cv.mat();
        if (!Calib3d.findChessboardCornersSBWithMeta(
                image, SMALLEST_CHESSBOARD, corners, Calib3d.CALIB_CB_LARGER, grid)) {
            return Optional.empty();
        }
        Imgproc.cornerSubPix(image, corners, REFINING_HALF_WINDOW, NO_DEAD_ZONE, REFINED);
        Point3[] places = IntStream.range(0, (int) grid.total())
                .mapToObj(i -> new Point3(i % grid.cols(), Math.floorDiv(i, grid.cols()), 0))
                .toArray(Point3[]::new);
        return Optional.of(new Corners(cv.own(new MatOfPoint3f(places)), corners));
    }
}
