package guidetube.vision;

import static java.nio.charset.StandardCharsets.UTF_8;

import guidetube.BadInputException;
import java.net.PasswordAuthentication;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A network camera's address, with its login set apart. No error quotes the address, as it may hold a password.
 *
 * @param uri has no login
 */
record CameraAddress(URI uri, @Nullable PasswordAuthentication login) {
    private static final String EXPECTED =
            "the camera must be an index such as 0, a device such as /dev/video0, or the http:// address of an MJPEG stream";

    /** People type passwords unescaped, and {@link URI} takes the middle of {@code p@ss#1} for the host. */
    private static final Pattern PARTS = Pattern.compile(
            "(?is)(?<scheme>https?://)(?:(?<user>[^/?:]*)(?::(?<password>[^/?]*))?@)?(?<host>[^/?]*)(?<rest>.*)");

    static CameraAddress parse(String source) {
        if (source.matches("(?is)rtsps?://.*")) {
            throw new BadInputException("an RTSP camera cannot be read directly: use the http:// address of its MJPEG"
                    + " stream, or convert it with ffmpeg as docs/bring-up.md shows");
        }
        Matcher parts = PARTS.matcher(source);
        if (!parts.matches()) {
            throw new BadInputException(EXPECTED);
        }
        String user = parts.group("user");
        String password = parts.group("password");
        // A later '@' may be the login's true end, unless it stands in the value of a parameter.
        if ((password != null || parts.group("host").contains(":"))
                && parts.group("rest").matches("(?s)[^=]*@.*")) {
            throw new BadInputException("it is unclear where the login in the camera's address ends: in a password,"
                    + " write / as %2F and ? as %3F; after the host, write @ as %40");
        }
        return new CameraAddress(
                uri(parts.group("scheme") + parts.group("host") + escapeHashInQuery(parts.group("rest"))),
                user == null
                        ? null
                        : new PasswordAuthentication(
                                unescape(user),
                                unescape(password == null ? "" : password).toCharArray()));
    }

    /** For messages and records, so without the parameters, which may hold a password too. */
    @Override
    public String toString() {
        return uri.getScheme() + "://" + uri.getRawAuthority()
                + uri.getRawPath().replaceFirst("=.*", "=***");
    }

    private static URI uri(String text) {
        try {
            var uri = new URI(text);
            if (uri.getHost() == null || uri.getPort() > 65_535) {
                throw new BadInputException(EXPECTED);
            }
            return uri;
        } catch (URISyntaxException e) {
            throw new BadInputException(EXPECTED + " (" + e.getReason() + ")");
        }
    }

    /** Some cameras take the password as a parameter, where a '#' would cut it short. */
    private static String escapeHashInQuery(String rest) {
        return rest.matches("(?s)[^#]*=.*") ? rest.replace("#", "%23") : rest;
    }

    /** A '+', and a '%' that starts no escape, stand for themselves. */
    private static String unescape(String text) {
        return URLDecoder.decode(text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
    }
}
