package guidetube.service.http;

import guidetube.BadInputException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.URI;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where the server listens, and whom it lets in.
 *
 * @param port 0 picks a free one
 * @param hosts the names under which clients reach it, besides its own addresses
 * @param token null lets in anyone who can connect, which only a loopback address may do
 */
public record Access(
        InetAddress address,
        int port,
        Set<String> hosts,
        @Nullable String token,
        @Nullable Tls tls) {
    private static final int SHORTEST_TOKEN = 16;

    /** The text of two PEM files. */
    public record Tls(String certificate, String key) {
        @Override
        public String toString() {
            return "TLS";
        }
    }

    public Access {
        if (token == null && !address.isLoopbackAddress()) {
            throw new BadInputException(
                    "listening on " + address.getHostAddress()
                            + " lets the network drive the tool, so it needs a token: name a file that holds one with --token-file");
        }
        // These characters need no escaping in a header or a cookie.
        if (token != null && !token.matches("[A-Za-z0-9._~+/=-]{" + SHORTEST_TOKEN + ",512}")) {
            throw new BadInputException("the token must be one line of " + SHORTEST_TOKEN
                    + " to 512 letters, digits or ._~+/=-, such as the output of: openssl rand -hex 24");
        }
    }

    /** A free port on this machine alone. */
    public static Access local() {
        return new Access(InetAddress.getLoopbackAddress(), 0, Set.of(), null, null);
    }

    URI url(int boundPort) {
        InetAddress reachable = address.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : address;
        String host =
                reachable instanceof Inet6Address ? "[" + reachable.getHostAddress() + "]" : reachable.getHostAddress();
        return URI.create((tls == null ? "http" : "https") + "://" + host + ":" + boundPort + "/");
    }

    @Override
    public String toString() {
        return url(port).toString();
    }
}
