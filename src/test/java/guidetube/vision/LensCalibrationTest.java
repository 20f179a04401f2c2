package guidetube.vision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

class LensCalibrationTest {
    private static final Board BOARD = new Board(12, 9, 6);
    private static final int WIDTH = 800;
    private static final int HEIGHT = 600;
    private static final double CX = 399.5;
    private static final double CY = 299.5;
    private static final double FOCAL = 750;
    private static final double K1 = -0.15;

    @TempDir
    Path folder;

    @Test
    void findsTheLensFromTiltedPicturesOfTheBoard() throws IOException {
        Path blank =
                Files.write(folder.resolve("blank.jpg"), new Picture(WIDTH, HEIGHT, new byte[WIDTH * HEIGHT]).jpeg(90));

        Run run = calibrate(BOARD.picture(12), 30, blank);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("from 6 pictures", "reprojection error 0.");
        assertThat(run.err()).contains("blank.jpg is left out");
        assertTheLensIsFound();
    }

    @Test
    void findsTheLensFromAPlainChessboardWhoseSizeItIsNotTold() throws IOException {
        int squarePx = 96;
        int width = 10 * squarePx;
        byte[] squares = new byte[width * 7 * squarePx];
        for (int i = 0; i < squares.length; i++) {
            squares[i] = (byte) ((i % width / squarePx + i / width / squarePx) % 2 * 255);
        }

        Run run = calibrate(new Picture(width, 7 * squarePx, squares), 30);

        assertThat(run.out()).as(run.err()).contains("from 6 pictures");
        assertTheLensIsFound();
    }

    /** Corners that are half a pixel off move the centre by as much. */
    private void assertTheLensIsFound() {
        CameraModel camera = CameraFile.load(folder.resolve("camera.yml").toString());
        assertThat(camera.fx()).isCloseTo(FOCAL, within(1.5));
        assertThat(camera.cx()).isCloseTo(CX, within(0.25));
        assertThat(camera.cy()).isCloseTo(CY, within(0.25));
        assertThat(camera.distortion().get(0)).isCloseTo(K1, within(0.01));
    }

    @Test
    void writesNoFileFromPicturesTakenSquareOn() throws IOException {
        Run run = calibrate(BOARD.picture(12), 0);

        assertThat(run.status()).as(run.out()).isEqualTo(1);
        assertThat(run.err()).contains("tilted");
        assertThat(folder.resolve("camera.yml")).doesNotExist();
    }

    @Test
    void printsTheBoardThatItLooksFor() throws IOException {
        Path svg = folder.resolve("board.svg");

        assertThat(Run.guidetube("vision", "camera", "--board", svg).status()).isZero();

        assertThat(svg).content().contains("width=\"92.000mm\"", "scale(0.750000)");
        Picture expected = BOARD.picture(6);
        byte[] printed = new byte[expected.pixels().length];
        Arrays.fill(printed, (byte) 255);
        Pattern.compile("M(\\d+) (\\d+)h(\\d+)")
                .matcher(Files.readString(svg))
                .results()
                .forEach(run -> {
                    int left = 6 * Integer.parseInt(run.group(1));
                    int top = 6 * Integer.parseInt(run.group(2));
                    for (int row = top; row < top + 6; row++) {
                        int start = row * expected.width() + left;
                        Arrays.fill(printed, start, start + 6 * Integer.parseInt(run.group(3)), (byte) 0);
                    }
                });
        assertThat(printed).isEqualTo(expected.pixels());
    }

    private Run calibrate(Picture board, double tiltDeg, Path... more) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("vision", "camera", "--out", folder.resolve("camera.yml")));
        for (int i = 0; i < 6; i++) {
            Picture picture = photograph(board, Math.toRadians(tiltDeg), i + 0.3);
            arguments.add(Files.write(folder.resolve(i + ".jpg"), picture.jpeg(92)));
        }
        arguments.addAll(List.of(more));
        return Run.guidetube(arguments.toArray());
    }

    /** The board from 1.2 of its widths away, tilted about an axis in the given direction. */
    private static Picture photograph(Picture board, double tilt, double direction) {
        double distance = 1.2 * board.width();
        double cos = Math.cos(direction);
        double sin = Math.sin(direction);
        float[] places = new float[2 * WIDTH * HEIGHT];
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            int row = i / WIDTH;
            double x = (i % WIDTH - CX) / FOCAL;
            double y = (row - CY) / FOCAL;
            double stretch = 1;
            for (int step = 0; step < 6; step++) {
                stretch = 1 / (1 + K1 * stretch * stretch * (x * x + y * y));
            }
            double along = stretch * (x * cos + y * sin);
            double across = stretch * (y * cos - x * sin);
            double depth = distance / (1 - across * Math.tan(tilt));
            along *= depth;
            across *= depth / Math.cos(tilt);
            places[2 * i] = (float) (board.width() / 2.0 + along * cos - across * sin + 60 * cos);
            places[2 * i + 1] = (float) (board.height() / 2.0 + along * sin + across * cos + 40 * sin);
        }
        try (var cv = new OpenCv()) {
            Mat map = cv.own(new Mat(HEIGHT, WIDTH, CvType.CV_32FC2));
            map.put(0, 0, places);
            Mat soft = board.toMat(cv);
            Imgproc.GaussianBlur(soft, soft, new Size(), 1.5);
            Mat image = cv.mat();
            Imgproc.remap(soft, image, map, cv.mat(), Imgproc.INTER_LINEAR, Core.BORDER_CONSTANT, new Scalar(255));
            return Picture.of(image);
        }
    }
}
