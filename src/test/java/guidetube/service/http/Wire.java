package guidetube.service.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A bare connection, for what a well-behaved client would not do: forge a header, or stop reading. */
public final class Wire implements AutoCloseable {
    private static final List<String> UPGRADE = List.of(
            "Connection: Upgrade",
            "Upgrade: websocket",
            "Sec-WebSocket-Version: 13",
            "Sec-WebSocket-Key: Z3VpZGV0dWJlIHRlc3QgMQ==");
    private static final int CLOSE = 8;

    private final Socket socket = new Socket();
    private final String host;
    private final DataInputStream in;

    public Wire(URI url) throws IOException {
        host = url.getAuthority();
        socket.setReceiveBufferSize(16 << 10);
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(60_000);
        socket.connect(new InetSocketAddress(url.getHost(), url.getPort()));
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
    }

    /** An open WebSocket, which reads nothing until it is asked to. */
    public static Wire viewer(URI url, String path) throws IOException {
        var wire = new Wire(url);
        assertThat(wire.upgrade(path)).startsWith("HTTP/1.1 101");
        return wire;
    }

    /** One request on a connection of its own. */
    static String ask(URI url, String request, String... headers) throws IOException {
        try (var wire = new Wire(url)) {
            wire.send(request, headers);
            return wire.response();
        }
    }

    String upgrade(String path, String... headers) throws IOException {
        send("GET " + path, Stream.concat(UPGRADE.stream(), Stream.of(headers)).toArray(String[]::new));
        return response();
    }

    /** The Host is the service's own, unless a header gives another. */
    public void send(String request, String... headers) throws IOException {
        boolean hasHost = Stream.of(headers).anyMatch(header -> header.startsWith("Host:"));
        write(request + " HTTP/1.1\r\n" + (hasHost ? "" : "Host: " + host + "\r\n")
                + Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining()) + "\r\n");
    }

    void write(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    /** The head and the body. */
    @CanIgnoreReturnValue
    public String response() throws IOException {
        var head = new StringBuilder();
        while (head.indexOf("\r\n\r\n", head.length() - 4) < 0) {
            head.append((char) in.readUnsignedByte());
        }
        Matcher length = Pattern.compile("(?i)content-length: (\\d+)").matcher(head);
        return head
                + new String(
                        in.readNBytes(length.find() ? Integer.parseInt(length.group(1)) : 0), StandardCharsets.UTF_8);
    }

    /** The next WebSocket message, or nothing once the service has closed the socket. */
    @CanIgnoreReturnValue
    public Optional<byte[]> message() throws IOException {
        var whole = new ByteArrayOutputStream();
        for (int first = in.read(); first >= 0 && (first & 0xF) != CLOSE; first = in.read()) {
            int length = in.readUnsignedByte();
            whole.write(in.readNBytes(
                    length < 126 ? length : length == 126 ? in.readUnsignedShort() : (int) in.readLong()));
            if ((first & 0x80) != 0) {
                return Optional.of(whole.toByteArray());
            }
        }
        return Optional.empty();
    }

    /** Skips to the next message of a type, and holds that against openapi.yaml. */
    JsonNode next(String type) throws IOException {
        while (true) {
            String text = new String(message().orElseThrow(), StandardCharsets.UTF_8);
            if (text.startsWith("{\"type\":\"" + type + "\"")) {
                Contract.check("LiveMessage", text);
                return Client.parse(text);
            }
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
