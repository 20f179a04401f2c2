package guidetube.vision;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.opencv.core.CvException;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.imgcodecs.Imgcodecs;

/** Turns an image file or a streamed JPEG, grey or colour, into a picture. */
public final class ImageDecoder {
    static final int MOST_BYTES = 64 << 20;
    static final int MOST_PIXELS = 50_000_000;

    private static final byte MARKER = (byte) 0xFF;
    private static final byte START_OF_IMAGE = (byte) 0xD8;
    private static final byte END_OF_IMAGE = (byte) 0xD9;
    private static final byte START_OF_SCAN = (byte) 0xDA;

    private ImageDecoder() {}

    /** A saved frame, which counts as having arrived at time 0. */
    public static Capture read(Path file) {
        try (var in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                return new Capture.Spoilt(0, "the file is larger than " + (MOST_BYTES >> 20) + " MB");
            }
            if (statedPixels(bytes) > MOST_PIXELS) {
                return new Capture.Spoilt(0, "the image has more than " + MOST_PIXELS / 1_000_000 + " megapixels");
            }
            return decode(bytes, 0);
        } catch (NoSuchFileException e) {
            return new Capture.Spoilt(0, "there is no such file");
        } catch (IOException e) {
            return new Capture.Spoilt(0, "the file cannot be read: " + e.getMessage());
        }
    }

    public static Capture decode(byte[] bytes, long arrivedNanos) {
        if (isCutOffJpeg(bytes)) {
            return new Capture.Spoilt(arrivedNanos, "the JPEG is cut off");
        }
        var noImage = new Capture.Spoilt(arrivedNanos, "not an image that can be decoded");
        try (var cv = new OpenCv()) {
            // The intrinsics describe the sensor's own rows and columns, whichever way up it was held.
            int flags = Imgcodecs.IMREAD_GRAYSCALE | Imgcodecs.IMREAD_IGNORE_ORIENTATION;
            Mat grey = cv.own(Imgcodecs.imdecode(cv.own(new MatOfByte(bytes)), flags));
            return grey.empty() ? noImage : new Capture.Taken(arrivedNanos, Picture.of(grey));
        } catch (CvException e) {
            return noImage;
        }
    }

    /** OpenCV fills in the missing part of a JPEG silently. A whole one has an end marker after its last scan. */
    private static boolean isCutOffJpeg(byte[] bytes) {
        if (bytes.length < 2 || bytes[0] != MARKER || bytes[1] != START_OF_IMAGE) {
            return false;
        }
        for (int i = bytes.length - 1; i > 0; i--) {
            if (bytes[i - 1] == MARKER && (bytes[i] == END_OF_IMAGE || bytes[i] == START_OF_SCAN)) {
                return bytes[i] == START_OF_SCAN;
            }
        }
        return true;
    }

    /** From the header alone, as a small file can unpack to gigabytes. 0 if the header does not say. */
    private static long statedPixels(byte[] bytes) {
        try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                return 0;
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in, true, true);
                return (long) reader.getWidth(0) * reader.getHeight(0);
            } finally {
                reader.dispose();
            }
        } catch (IOException | RuntimeException | LinkageError e) {
            return 0;
        }
    }
}
