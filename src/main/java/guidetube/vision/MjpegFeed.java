package guidetube.vision;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A network camera that streams MJPEG over HTTP, which this build of OpenCV cannot open. */
final class MjpegFeed implements Feed {
    private static final int TIMEOUT_S = 2;
    private static final Pattern MULTIPART = Pattern.compile("(?i)multipart/.*boundary=\\s*\"?-*([^\";]*[^\";\\s])");

    private final HttpURLConnection connection;
    private final MultipartReader parts;

    @SuppressWarnings("ArrayRecordComponent") // Never compared as a record.
    private record Jpeg(byte[] bytes) implements Frame {
        @Override
        public Capture decode(long arrivedNanos) {
            return ImageDecoder.decode(bytes, arrivedNanos);
        }
    }

    private MjpegFeed(HttpURLConnection connection, MultipartReader parts) {
        this.connection = connection;
        this.parts = parts;
    }

    static MjpegFeed open(URI address) throws IOException {
        // A proxy would buffer the stream, and so age the frames.
        var connection = (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
        connection.setConnectTimeout(TIMEOUT_S * 1000);
        connection.setReadTimeout(TIMEOUT_S * 1000);
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty("Connection", "close");
        if (address.getUserInfo() != null) {
            String login =
                    Base64.getEncoder().encodeToString(address.getUserInfo().getBytes(UTF_8));
            connection.setRequestProperty("Authorization", "Basic " + login);
        }
        try {
            if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
                throw new IOException("it answers with HTTP status " + connection.getResponseCode());
            }
            String type = String.valueOf(connection.getContentType());
            Matcher multipart = MULTIPART.matcher(type);
            if (!multipart.lookingAt()) {
                throw new IOException("it sends " + type + ", not an MJPEG stream");
            }
            return new MjpegFeed(connection, new MultipartReader(connection.getInputStream(), multipart.group(1)));
        } catch (IOException e) {
            connection.disconnect();
            throw plain(e);
        }
    }

    @Override
    public Frame next() throws IOException {
        try {
            return new Jpeg(parts.next());
        } catch (IOException e) {
            throw plain(e);
        }
    }

    @Override
    public void close() {
        connection.disconnect();
    }

    private static IOException plain(IOException e) {
        if (e instanceof SocketTimeoutException) {
            return new IOException("it was silent for " + TIMEOUT_S + " s", e);
        }
        return e instanceof UnknownHostException ? new IOException("its host name is unknown", e) : e;
    }
}
