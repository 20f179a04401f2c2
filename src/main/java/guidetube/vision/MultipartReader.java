package guidetube.vision;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits a multipart/x-mixed-replace stream into JPEGs. Each is handed over as soon as its last byte is in: waiting
 * for the next boundary, as a general MIME parser does, would make every frame look one period younger than it is.
 */
final class MultipartReader {
    private static final int MOST_PART_BYTES = 16 << 20;
    private static final int MOST_HEADERS = 100;
    private static final Pattern LENGTH = Pattern.compile("(?i)content-length:\\s*(\\d{1,18})");
    private static final int START_OF_IMAGE = 0xFFD8;
    private static final int END_OF_IMAGE = 0xFFD9;

    private final InputStream in;
    private final String boundary;
    private boolean atBoundary;

    /** The boundary is given without leading dashes, since cameras disagree on how many belong to it. */
    MultipartReader(InputStream in, String boundary) {
        this.in = new BufferedInputStream(in, 1 << 16);
        this.boundary = "--" + boundary;
    }

    byte[] next() throws IOException {
        for (long skipped = 0; !atBoundary; ) {
            String line = line();
            atBoundary = line.contains(boundary);
            skipped += line.length() + 1;
            requireWithinLimit(skipped);
        }
        atBoundary = false;
        long length = statedLength();
        if (length <= 0) {
            return upToEndOfImage();
        }
        requireWithinLimit(length);
        return in.readNBytes((int) length);
    }

    private long statedLength() throws IOException {
        long length = 0;
        for (int count = 0; count < MOST_HEADERS; count++) {
            String header = line().strip();
            if (header.isEmpty()) {
                return length;
            }
            Matcher stated = LENGTH.matcher(header);
            length = stated.matches() ? Long.parseLong(stated.group(1)) : length;
        }
        throw new IOException("its frames' headers do not end");
    }

    /** An embedded thumbnail has its own start and end, so they are counted. A boundary ends a cut-off JPEG. */
    private byte[] upToEndOfImage() throws IOException {
        var part = new ByteArrayOutputStream();
        int depth = 0;
        int lastTwo = 0;
        int matched = 0;
        while (!atBoundary) {
            int next = read();
            part.write(next);
            requireWithinLimit(part.size());
            lastTwo = (lastTwo << 8 | next) & 0xFFFF;
            if (lastTwo == START_OF_IMAGE) {
                depth++;
            } else if (lastTwo == END_OF_IMAGE && --depth <= 0) {
                break;
            }
            if (next == boundary.charAt(matched)) {
                matched++;
            } else {
                matched = next != '-' ? 0 : matched == 2 ? 2 : 1;
            }
            atBoundary = matched == boundary.length();
        }
        if (atBoundary) {
            line();
        }
        return part.toByteArray();
    }

    private String line() throws IOException {
        var line = new ByteArrayOutputStream();
        for (int next = read(); next != '\n'; next = read()) {
            line.write(next);
            requireWithinLimit(line.size());
        }
        return line.toString(ISO_8859_1);
    }

    private int read() throws IOException {
        int next = in.read();
        if (next < 0) {
            throw new EOFException("the stream ended");
        }
        return next;
    }

    private static void requireWithinLimit(long bytes) throws IOException {
        if (bytes > MOST_PART_BYTES) {
            throw new IOException("it sends a frame of more than " + (MOST_PART_BYTES >> 20) + " MB");
        }
    }
}
