package guidetube.wiring;

import guidetube.BadInputException;
import guidetube.Internal;
import guidetube.TextFile;
import guidetube.service.http.Access;
import guidetube.settings.Settings;
import java.net.InetAddress;
import java.net.UnknownHostException;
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

    private static String read(String file) {
        return TextFile.read(Path.of(file), MOST_BYTES);
    }
}
