package guidetube.vision;

import java.io.EOFException;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.Objects;

/** A stream of MJPEG over HTTP, which this build of OpenCV cannot open. */
final class MjpegFeed implements Feed {
    private final HttpURLConnection connection;
    private final MultipartReader parts;
    private long frames;

    @SuppressWarnings("ArrayRecordComponent") // Never compared as a record.
    private record Jpeg(byte[] bytes) implements Frame {
        @Override
        public Capture decode(long arrivedNanos) {
            return ImageDecoder.decode(bytes, arrivedNanos);
        }
    }

    MjpegFeed(HttpURLConnection connection) throws IOException {
        this.connection = connection;
        parts = MultipartReader.open(
                connection.getInputStream(), Objects.requireNonNullElse(connection.getContentType(), "untyped data"));
    }

    @Override
    public Frame next() throws IOException {
        try {
            var frame = new Jpeg(parts.next());
            frames++;
            return frame;
        } catch (EOFException e) {
            throw frames == 1 ? new IOException("it sends one picture, not an MJPEG stream", e) : e;
        } catch (IOException e) {
            throw inPlainWords(e);
        }
    }

    @Override
    public void close() {
        connection.disconnect();
    }

    static IOException inPlainWords(IOException e) {
        if (e instanceof SocketTimeoutException) {
            return new IOException("it is silent", e);
        }
        return e instanceof UnknownHostException ? new IOException("its host name is unknown", e) : e;
    }
}
