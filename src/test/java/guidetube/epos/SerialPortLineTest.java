package guidetube.epos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SerialPortLineTest {
    private static final long LONG_WAIT_NANOS = TimeUnit.SECONDS.toNanos(30);

    private final List<Adapter> adapters = new ArrayList<>();
    private final CompletableFuture<Boolean> closeMayReturn = new CompletableFuture<>();
    private final SerialLine line = new SerialPortLine("COM7", () -> {
        adapters.add(new Adapter());
        return adapters.get(adapters.size() - 1);
    });

    /** A loopback plug on an adapter whose driver hangs in close. */
    private final class Adapter implements OpenPort.Device {
        private static final int UNPLUGGED = -1;

        final BlockingQueue<Integer> echo = new LinkedBlockingQueue<>();
        volatile boolean takesWrites = true;

        @Override
        public int read(byte[] buffer) {
            try {
                int next = echo.take();
                buffer[0] = (byte) next;
                return next == UNPLUGGED ? -1 : 1;
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }

        @Override
        public int write(byte[] bytes, int length) {
            for (int i = 0; takesWrites && i < length; i++) {
                echo.add(bytes[i] & 0xFF);
            }
            return takesWrites ? length : 0;
        }

        @Override
        public void close() {
            closeMayReturn.join();
            echo.add(UNPLUGGED);
        }
    }

    @AfterEach
    void release() {
        line.close();
        closeMayReturn.complete(true);
    }

    @Test
    void aReadEndsAtItsOwnDeadlineWhileTheDeviceStillBlocks() throws IOException {
        line.open();
        assertThat(line.read(new byte[8], 1_000_000)).isZero();
    }

    @Test
    void openingASoundLineAgainKeepsItsDevice() throws IOException {
        line.open();
        line.open();
        assertThat(adapters).hasSize(1);
    }

    @Test
    void aCloseThatHangsHoldsUpNeitherTheFaultNorTheNextOpening() throws IOException {
        line.open();
        adapters.get(0).echo.add(Adapter.UNPLUGGED);
        byte[] buffer = new byte[8];

        assertThatIOException()
                .isThrownBy(() -> line.read(buffer, LONG_WAIT_NANOS))
                .withMessage("the serial port COM7 is gone");
        line.close();
        line.open();
        line.write(new byte[] {42}, 1);

        assertThat(line.read(buffer, LONG_WAIT_NANOS)).isOne();
        assertThat(buffer[0]).isEqualTo((byte) 42);
        assertThat(adapters).hasSize(2);
    }

    @Test
    void aShortWriteIsALostPort() throws IOException {
        line.open();
        adapters.get(0).takesWrites = false;
        assertThatIOException().isThrownBy(() -> line.write(new byte[4], 4)).withMessageContaining("is gone");
    }

    @Test
    void aMissingPortAndAPlainFileAreNamed(@TempDir Path folder) throws IOException {
        Path missing = folder.resolve("no-such-tty");
        assertThatIOException().isThrownBy(lineAt(missing)::open).withMessage("there is no serial port " + missing);

        Path file = Files.writeString(folder.resolve("notes.txt"), "day shift");
        assertThatIOException().isThrownBy(lineAt(file)::open).withMessageContaining(file + " does not open");
        assertThat(file).hasContent("day shift");
    }

    private static SerialLine lineAt(Path path) {
        return new SerialPortLine(new ControllerSettings(path.toString(), Dialect.EPOS4, 0, 1, Wiring.DEFAULT));
    }
}
