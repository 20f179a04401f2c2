package guidetube.vision;

import guidetube.BadInputException;
import guidetube.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.opencv.calib3d.Calib3d;
import org.opencv.core.CvException;
import org.opencv.core.Mat;
import org.opencv.core.Size;

/** Finds a camera's intrinsics from pictures of a {@link Board} or of a plain chessboard. */
public final class LensCalibration {
    private static final int LEAST_PICTURES = 5;
    private static final int MOST_PICTURES = 100;
    private static final double MOST_ERROR_PX = 1;
    /** An error in the focal length goes straight into the scale of the angles. */
    private static final double MOST_FOCAL_UNCERTAINTY = 0.003;

    /** Parallel boards fit any focal length, and OpenCV's own estimate of the uncertainty does not show that. */
    private static final double LEAST_TILT_SPREAD_DEG = 25;

    public sealed interface Result {}

    /**
     * A camera, and how well the pictures determine it.
     *
     * @param errorPx the RMS reprojection error
     * @param focalUncertainty one standard deviation, as a share of the focal length
     */
    public record Calibrated(CameraModel camera, int pictures, double errorPx, double focalUncertainty)
            implements Result {
        public String cameraFile() {
            return CameraFile.text(camera, errorPx);
        }
    }

    public record Failed(String reason) implements Result {}

    private final OpenCv cv;
    private final BoardFinder finder;
    private final List<Mat> onBoard = new ArrayList<>();
    private final List<Mat> inPicture = new ArrayList<>();
    private @Nullable Size size;

    private LensCalibration(OpenCv cv, Board board) {
        this.cv = cv;
        finder = new BoardFinder(cv, board);
    }

    /** Pictures that do not show the board are left out, each with a warning. */
    public static Result calibrate(Board board, List<Path> images, Consumer<String> warnings) {
        if (images.size() < LEAST_PICTURES || images.size() > MOST_PICTURES) {
            throw new BadInputException(Text.format(
                    "give from %d to %d pictures of the board, not %d", LEAST_PICTURES, MOST_PICTURES, images.size()));
        }
        try (var cv = new OpenCv()) {
            var calibration = new LensCalibration(cv, board);
            for (Path image : images) {
                Capture capture = ImageDecoder.read(image);
                if (capture instanceof Capture.Spoilt spoilt) {
                    warnings.accept(image + " is left out: " + spoilt.reason());
                } else if (!calibration.add(image, ((Capture.Taken) capture).picture())) {
                    warnings.accept(image + " is left out: too little of the board shows");
                }
            }
            return calibration.solve();
        }
    }

    private boolean add(Path image, Picture picture) {
        var own = new Size(picture.width(), picture.height());
        if (size != null && !size.equals(own)) {
            throw new BadInputException(image + " is " + own + ", but the pictures before it are " + size);
        }
        size = own;
        Optional<BoardFinder.Corners> found = finder.find(picture);
        found.ifPresent(corners -> {
            onBoard.add(corners.onBoard());
            inPicture.add(corners.inPicture());
        });
        return found.isPresent();
    }

    private Result solve() {
        if (size == null || onBoard.size() < LEAST_PICTURES) {
            return new Failed(Text.format(
                    "the board shows in %d pictures, and %d are needed; keep a plain chessboard wholly in view,"
                            + " and check a ChArUco board's columns and rows",
                    onBoard.size(), LEAST_PICTURES));
        }
        String tilt = "; take more pictures, with the board tilted by about 30° in different directions";
        Mat matrix = cv.mat();
        Mat distortion = cv.mat();
        Mat deviations = cv.mat();
        List<Mat> turns = new ArrayList<>();
        List<Mat> shifts = new ArrayList<>();
        try {
            double errorPx = Calib3d.calibrateCameraExtended(
                    onBoard, inPicture, size, matrix, distortion, turns, shifts, deviations, cv.mat(), cv.mat());
            if (!(errorPx <= MOST_ERROR_PX)) {
                return new Failed(Text.format(
                        "the reprojection error is %.2f px, over the limit of %.0f; the board must be flat and sharp",
                        errorPx, MOST_ERROR_PX));
            }
            double uncertainty = deviations.get(0, 0)[0] / matrix.get(0, 0)[0];
            if (!(uncertainty <= MOST_FOCAL_UNCERTAINTY && tiltSpreadDeg(turns) >= LEAST_TILT_SPREAD_DEG)) {
                return new Failed("the pictures leave the focal length uncertain" + tilt);
            }
            return new Calibrated(camera(size, matrix, distortion), onBoard.size(), errorPx, uncertainty);
        } catch (CvException | BadInputException e) {
            return new Failed("the pictures do not determine the camera" + tilt);
        } finally {
            turns.forEach(Mat::release);
            shifts.forEach(Mat::release);
        }
    }

    /** The largest angle between the board's planes in any two pictures. */
    private double tiltSpreadDeg(List<Mat> turns) {
        List<Mat> normals = new ArrayList<>();
        for (Mat turn : turns) {
            Mat rotation = cv.mat();
            Calib3d.Rodrigues(turn, rotation);
            normals.add(cv.own(rotation.col(2)));
        }
        double cosine = normals.stream()
                .flatMapToDouble(one -> normals.stream().mapToDouble(one::dot))
                .reduce(1, Math::min);
        return Math.toDegrees(Math.acos(cosine));
    }

    private static CameraModel camera(Size size, Mat matrix, Mat distortion) {
        return new CameraModel(
                (int) size.width,
                (int) size.height,
                matrix.get(0, 0)[0],
                matrix.get(1, 1)[0],
                matrix.get(0, 2)[0],
                matrix.get(1, 2)[0],
                IntStream.range(0, distortion.cols())
                        .mapToObj(i -> distortion.get(0, i)[0])
                        .toList());
    }
}
