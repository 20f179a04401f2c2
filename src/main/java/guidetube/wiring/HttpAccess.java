package guidetube.wiring;

import guidetube.BadInputException;
import guidetube.Internal;
import guidetube.service.http.Access;
import guidetube.settings.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the files that the settings' [http] table names. All of it is checked before any socket is opened. */
@Internal
public final class HttpAccess {
    private static final int MOST_BYTES = 64 << 10;

    private HttpAccess() {}

    public static Access of(Settings.Http http) {
        if (http.certificateFile().isEmpty() != http.keyFile().isEmpty()) {
            throw new BadInputException("TLS needs both --tls-certificate and --tls-key");
        }
        Set<String> hosts = Stream.of((http.hosts() + "," + http.bind())
                        .toLowerCase(Locale.ROOT)
                        .split("[,\\s]+"))
                .filter(host -> !host.isEmpty())
                .collect(Collectors.toUnmodifiableSet());
        return new Access(
                address(http.bind()),
                http.port(),
                hosts,
                http.tokenFile().isEmpty() ? null : read(http.tokenFile()).strip(),
                http.keyFile().isEmpty() ? null : new Access.Tls(read(http.certificateFile()), read(http.keyFile())));
    }

    private static InetAddress address(String bind) {
        try {
            return InetAddress.getByName(bind.strip());
        } catch (UnknownHostException e) {
            throw new BadInputException("cannot listen on " + bind + ": it is neither an address nor a known name", e);
        }
    }

    /** Windows editors and shells add a byte order mark, or write UTF-16. */
    private static String read(String file) {
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new BadInputException(file + " is larger than the limit of 64 KiB");
            }
            boolean utf16 = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
            return new String(bytes, utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).replace("\uFEFF", "");
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + ": no such file", e);
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be read: " + e.getMessage(), e);
        }
    }
}
