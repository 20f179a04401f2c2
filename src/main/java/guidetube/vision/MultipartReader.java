package guidetube.vision;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits a multipart/x-mixed-replace stream, or bare JPEGs in a row, into JPEGs. Each is handed over as soon as its last byte is in: waiting
 * for the next boundary, as a general MIME parser does, would make every frame look one period younger than it is.
 */
final class MultipartReader {
    private static final int MOST_PART_BYTES = 16 << 20;
    private static final int MOST_HEADERS = 100;
    private static final Pattern LENGTH = Pattern.compile("(?i)content-length:\\s*(\\d{1,18})");
    private static final Pattern STATED_BOUNDARY =
            Pattern.compile("(?i)multipart/.*boundary=\\s*\"?-*([^\";]*[^\";\\s])");
    private static final Pattern BOUNDARY_LINE = Pattern.compile("--+([^-].*)");
    private static final int MOST_OPENING_BYTES = 1024;
    private static final int START_OF_IMAGE = 0xFFD8;
    private static final int END_OF_IMAGE = 0xFFD9;

    private final InputStream in;
    private final @Nullable String boundary;
    private boolean atBoundary;

    /** The boundary is given without leading dashes, since cameras disagree on how many belong to it. Bare JPEGs have none. */
    MultipartReader(InputStream in, @Nullable String boundary) {
        this.in = new BufferedInputStream(in, 1 << 16);
        this.boundary = boundary == null ? null : "--" + boundary;
    }

    /** Where the content type states no boundary, as ffmpeg's does not, the stream's first bytes tell. */
    static MultipartReader open(InputStream stream, String contentType) throws IOException {
        Matcher stated = STATED_BOUNDARY.matcher(contentType);
        if (stated.lookingAt()) {
            return new MultipartReader(stream, stated.group(1));
        }
        var in = new BufferedInputStream(stream);
        in.mark(MOST_OPENING_BYTES);
        String opening = new String(in.readNBytes(MOST_OPENING_BYTES), ISO_8859_1);
        in.reset();
        Matcher first = BOUNDARY_LINE.matcher(opening.stripLeading());
        if (first.lookingAt()) {
            return new MultipartReader(in, first.group(1).strip());
        } else if (opening.startsWith("\u00FF\u00D8")) {
            return new MultipartReader(in, null);
        }
        throw new IOException("it sends " + contentType + ", not an MJPEG stream");
    }

    byte[] next() throws IOException {
        if (boundary == null) {
            while (read() != START_OF_IMAGE >> 8) {
                // Padding or a line end may follow a JPEG.
            }
            return upToEndOfImage(START_OF_IMAGE >> 8);
        }
        for (long skipped = 0; !atBoundary; ) {
            String line = line();
            atBoundary = line.contains(boundary);
            skipped += line.length() + 1;
            requireWithinLimit(skipped);
        }
        atBoundary = false;
        long length = statedLength();
        if (length <= 0) {
            return upToEndOfImage(read());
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
    private byte[] upToEndOfImage(int first) throws IOException {
        var part = new ByteArrayOutputStream();
        int depth = 0;
        int lastTwo = 0;
        int matched = 0;
        for (int next = first; ; next = read()) {
            part.write(next);
            requireWithinLimit(part.size());
            lastTwo = (lastTwo << 8 | next) & 0xFFFF;
            if (lastTwo == START_OF_IMAGE) {
                depth++;
            } else if (lastTwo == END_OF_IMAGE && --depth <= 0) {
                return part.toByteArray();
            }
            if (boundary == null) {
                continue;
            }
            if (next == boundary.charAt(matched)) {
                matched++;
            } else {
                matched = next != '-' ? 0 : matched == 2 ? 2 : 1;
            }
            if (matched == boundary.length()) {
                atBoundary = true;
                line();
                return part.toByteArray();
            }
        }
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
