package guidetube.vision;

import java.util.Arrays;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.core.MatOfInt;
import org.opencv.core.Size;
import org.opencv.imgcodecs.Imgcodecs;
import org.opencv.imgproc.Imgproc;

/** Grey pixels, row by row. They live on the Java heap, so a picture may cross threads and needs no release. */
public final class Picture {
    private final int width;
    private final int height;
    private final byte[] grey;

    /** Takes the array over; the caller must not change it afterwards. */
    public Picture(int width, int height, byte[] grey) {
        if (width <= 0 || grey.length != (long) width * height) {
            throw new IllegalArgumentException(grey.length + " pixels do not make " + width + " x " + height);
        }
        this.width = width;
        this.height = height;
        this.grey = grey;
    }

    static Picture of(Mat grey) {
        byte[] pixels = new byte[grey.cols() * grey.rows()];
        grey.get(0, 0, pixels);
        return new Picture(grey.cols(), grey.rows(), pixels);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The quality is from 0 to 100. */
    public byte[] jpeg(int quality) {
        try (var cv = new OpenCv()) {
            return jpeg(cv, toMat(cv), quality);
        }
    }

    /** Without loss, so that it reads the same again. */
    public byte[] png() {
        try (var cv = new OpenCv()) {
            MatOfByte encoded = cv.own(new MatOfByte());
            Imgcodecs.imencode(".png", toMat(cv), encoded);
            return encoded.toArray();
        }
    }

    static byte[] jpeg(OpenCv cv, Mat image, int quality) {
        MatOfByte encoded = cv.own(new MatOfByte());
        Imgcodecs.imencode(".jpg", image, encoded, cv.own(new MatOfInt(Imgcodecs.IMWRITE_JPEG_QUALITY, quality)));
        return encoded.toArray();
    }

    Mat toMat(OpenCv cv) {
        Mat mat = cv.own(new Mat(height, width, CvType.CV_8UC1));
        mat.put(0, 0, grey);
        return mat;
    }

    /** A copy that is no wider than given. */
    Mat shrunk(OpenCv cv, int mostWidth) {
        if (width <= mostWidth) {
            return toMat(cv);
        }
        Mat small = cv.mat();
        var size = new Size(mostWidth, Math.max(1, height * mostWidth / width));
        Imgproc.resize(toMat(cv), small, size, 0, 0, Imgproc.INTER_AREA);
        return small;
    }

    byte[] pixels() {
        return grey;
    }

    boolean samePixels(Picture other) {
        return Arrays.equals(grey, other.grey);
    }
}
