package guidetube.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Whatever started guidetube learns of a dead control thread from the exit status, so the command must not hang. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ControlThreadDeathTest {
    private final StringWriter out = new StringWriter();

    @TempDir
    private Path data;

    @Test
    void aRunningServiceEndsWithStatus1() {
        assertEndsWithStatus1(() -> out.toString().contains("The console is at"), "serve", "--http-port=0");
    }

    @Test
    void aServiceThatIsStillStartingEndsWithStatus1() {
        assertEndsWithStatus1(() -> true, "serve", "--http-port=0");
    }

    @Test
    void aScanEndsWithStatus1() {
        assertEndsWithStatus1(() -> true, "scan");
    }

    /** The control thread writes the frame trace, so an error from that stream ends it. */
    private void assertEndsWithStatus1(BooleanSupplier due, String... command) {
        var err = new StringWriter() {
            @Override
            public void write(String text, int offset, int length) {
                if (Thread.currentThread().getName().equals("control") && due.getAsBoolean()) {
                    throw new StackOverflowError("staged");
                }
                super.write(text, offset, length);
            }
        };
        String[] arguments = Stream.concat(Stream.of(command), Stream.of("--trace", "--data=" + data))
                .toArray(String[]::new);

        int status = Main.run(new PrintWriter(out), new PrintWriter(err), arguments);

        assertThat(status).as(err::toString).isEqualTo(1);
        assertThat(err.toString()).contains("The control loop has ended", "staged");
    }
}
