package guidetube.vision;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A network camera on loopback that checks logins as RFC 7616 and RFC 7617 say, and then sends a fixed body. */
public final class MockCamera implements AutoCloseable {
    static final String BASIC = "Basic realm=\"camera\"";
    static final String DIGEST = "Digest realm=\"camera\", nonce=\"5f2a\", qop=\"auth\"";
    static final byte[] JPEG = {-1, (byte) 0xD8, 'a', -1, (byte) 0xD9};
    static final int HANG_UP = 0;

    private static final Pattern FIELD = Pattern.compile("(\\w+)=\"?([^\",]*)");

    /** Each Authorization header that came. */
    public final List<String> logins = new CopyOnWriteArrayList<>();

    volatile List<String> challenges = List.of(DIGEST);
    volatile String password = "secret";
    volatile int refusal = 401;
    volatile String contentType = "multipart/x-mixed-replace; boundary=frame";
    volatile String beforeEachFrame = "\r\n--frame\r\nContent-Type: image/jpeg\r\n\r\n";
    volatile byte[] frame = JPEG;
    volatile int frames = 3;

    private final HttpServer server;

    public MockCamera() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    public String address(String login) {
        return "http://" + login + "127.0.0.1:" + server.getAddress().getPort() + "/video?size=full";
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String login = exchange.getRequestHeaders().getFirst("Authorization");
            if (login != null) {
                logins.add(login);
            }
            if (challenges.isEmpty() || (login != null && accepts(login, exchange))) {
                stream(exchange);
            } else if (login == null || refusal != HANG_UP) {
                exchange.getResponseHeaders().put("WWW-Authenticate", challenges);
                exchange.sendResponseHeaders(login == null ? 401 : refusal, -1);
            }
        }
    }

    private void stream(HttpExchange exchange) throws IOException {
        if (!contentType.isEmpty()) {
            exchange.getResponseHeaders().set("Content-Type", contentType);
        }
        exchange.sendResponseHeaders(200, 0);
        OutputStream out = exchange.getResponseBody();
        for (int i = 0; i < frames; i++) {
            out.write(beforeEachFrame.getBytes(US_ASCII));
            out.write(frame);
        }
    }

    private boolean accepts(String login, HttpExchange exchange) {
        if (login.startsWith("Basic ")) {
            return challenges.contains(BASIC)
                    && login.endsWith(" " + Base64.getEncoder().encodeToString(("viewer:" + password).getBytes(UTF_8)));
        }
        Map<String, String> sent =
                FIELD.matcher(login).results().collect(Collectors.toMap(each -> each.group(1), each -> each.group(2)));
        String algorithm = sent.getOrDefault("algorithm", "MD5");
        String counted = sent.containsKey("qop") ? sent.get("nc") + ":" + sent.get("cnonce") + ":auth:" : "";
        String expected = hash(algorithm, "viewer:camera:" + password) + ":5f2a:" + counted
                + hash(algorithm, "GET:" + exchange.getRequestURI());
        return hash(algorithm, expected).equals(sent.get("response"));
    }

    private static String hash(String algorithm, String text) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance(algorithm).digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalArgumentException(e);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
