package guidetube.vision;

import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNAUTHORIZED;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import guidetube.control.Clock;
import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Connects to a camera over HTTP, and logs in if it asks: by Digest where it offers that, or else by Basic. Cameras lock
 * a host out after about five bad logins, so after one the camera is left alone for a minute.
 */
final class NetworkCamera implements Feed.Opener {
    private static final Duration PAUSE_AFTER_REFUSAL = Duration.ofMinutes(1);
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(2);

    static {
        // Newer JDKs refuse Digest with MD5 unless told otherwise, and most cameras offer nothing else.
        System.getProperties().putIfAbsent("http.auth.digest.reEnabledAlgorithms", "MD5");
    }

    private final CameraAddress address;
    private final Clock clock;
    private @Nullable IOException refusal;
    private long refusedNanos;
    private boolean hasStreamed;

    NetworkCamera(CameraAddress address, Clock clock) {
        this.address = address;
        this.clock = clock;
    }

    @Override
    public Feed open() throws IOException {
        if (refusal != null && clock.nanos() - refusedNanos < PAUSE_AFTER_REFUSAL.toNanos()) {
            throw refusal;
        }
        // A proxy would buffer the stream, and so age the frames.
        var connection = (HttpURLConnection) address.uri().toURL().openConnection(Proxy.NO_PROXY);
        connection.setConnectTimeout((int) CONNECT_TIMEOUT.toMillis());
        connection.setReadTimeout((int) LiveCamera.LONGEST_SILENCE.toMillis());
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty("Connection", "close");
        var login = new SingleLogin(address.login());
        connection.setAuthenticator(login);
        try {
            requireAdmitted(connection, login);
            Feed feed = new MjpegFeed(connection);
            hasStreamed = true;
            return feed;
        } catch (IOException e) {
            connection.disconnect();
            IOException failure = MjpegFeed.inPlainWords(e);
            // A camera may also turn a bad login away with a redirect or a page.
            if (e instanceof LoginRefusedException || (login.sent && !hasStreamed)) {
                refusal = failure;
                refusedNanos = clock.nanos();
            }
            throw failure;
        }
    }

    private void requireAdmitted(HttpURLConnection connection, SingleLogin login) throws IOException {
        try {
            // Not by the status alone: if the link fails after the login, the JDK still gives the challenge's 401.
            connection.getInputStream();
        } catch (SocketException | SocketTimeoutException e) {
            // Some cameras hang up on a bad login. Once the login has worked, a lost link is the likelier cause.
            throw login.sent && !hasStreamed ? new LoginRefusedException("the camera did not answer it") : e;
        } catch (IOException e) {
            // The status tells the cause, without the address that this exception quotes.
        }
        int status = connection.getResponseCode();
        if (status == HTTP_FORBIDDEN) {
            throw new LoginRefusedException("HTTP status 403: this user may not view it, or this host is locked out");
        } else if (status == HTTP_UNAUTHORIZED) {
            throw new LoginRefusedException(
                    login.sent
                            ? "wrong user or password"
                            : address.login() == null
                                    ? "the camera wants one, and the address has none before its host"
                                    : "the camera offers neither Digest nor Basic");
        } else if (status != HTTP_OK) {
            throw new IOException("it answers with HTTP status " + status);
        }
    }

    /**
     * Answers one challenge, where the JDK would try a bad login twenty times. Each connection has its own, or the JDK
     * would open with the last connection's nonce, which a camera may count as a bad login.
     */
    private static final class SingleLogin extends Authenticator {
        private final @Nullable PasswordAuthentication login;
        private boolean sent;

        SingleLogin(@Nullable PasswordAuthentication login) {
            this.login = login;
        }

        @Override
        protected @Nullable PasswordAuthentication getPasswordAuthentication() {
            if (sent || login == null || !getRequestingScheme().matches("(?i)digest|basic")) {
                return null;
            }
            sent = true;
            return new PasswordAuthentication(
                    utf8Bytes(login.getUserName()),
                    utf8Bytes(new String(login.getPassword())).toCharArray());
        }

        /** The JDK sends a byte for each character, and cameras expect UTF-8, as browsers send it. */
        private static String utf8Bytes(String text) {
            return new String(text.getBytes(UTF_8), ISO_8859_1);
        }
    }
}
