package guidetube.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One run of the command line, as a user sees it. */
public record Run(int status, String out, String err) {
    /** Runs in this process. */
    public static Run guidetube(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out), new PrintWriter(err), strings(arguments).toArray(String[]::new));
        return new Run(status, out.toString(), err.toString());
    }

    /** For a process of its own. Native libraries unpack into the scratch folder, as a killed JVM leaves them behind. */
    public static ProcessBuilder process(Path scratch, Object... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // The same collector and compiler as here, whether a test or a benchmark is running.
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(flag -> flag.startsWith("-XX:"))
                .forEach(command::add);
        command.addAll(List.of(
                "-Djava.io.tmpdir=" + scratch, "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(strings(arguments));
        return new ProcessBuilder(command);
    }

    private static List<String> strings(Object[] arguments) {
        return Arrays.stream(arguments).map(Object::toString).toList();
    }
}
