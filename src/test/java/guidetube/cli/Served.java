package guidetube.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.stream.Stream;
import picocli.CommandLine;

/** The serve command in this process, on a free port. */
public final class Served implements AutoCloseable {
    private final ServeCommand.Running running;

    private Served(ServeCommand.Running running) {
        this.running = running;
    }

    public static Served start(Path data, String... options) {
        String[] arguments = Stream.concat(Stream.of("--http-port", "0", "--data", data.toString()), Stream.of(options))
                .toArray(String[]::new);
        var command = new ServeCommand();
        new CommandLine(command).parseArgs(arguments);
        return new Served(command.start(new PrintWriter(new StringWriter())));
    }

    /** It ends with a slash. */
    public URI url() {
        return running.url();
    }

    public InetSocketAddress modbus() {
        return running.modbus().orElseThrow();
    }

    @Override
    public void close() {
        running.close();
    }
}
