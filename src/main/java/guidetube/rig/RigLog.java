package guidetube.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import guidetube.BadInputException;
import guidetube.Text;
import guidetube.sim.Truth;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rig's CSV files of what really happened. Each line is flushed, since a rig ends by being killed. */
final class RigLog implements AutoCloseable {
    private static final long MOTION_INTERVAL_NANOS = 20_000_000;

    private record Motion(double motorDeg, double angleDeg, double liftMm, boolean valve, boolean powered) {}

    private final Truth truth;
    private final Writer extensions;
    private final Writer motions;

    private int extensionsWritten;
    private @Nullable Motion written;
    private long writtenNanos;

    /** A null path means that the file is not wanted. */
    RigLog(Truth truth, @Nullable Path extensionsFile, @Nullable Path motionFile) throws IOException {
        this.truth = truth;
        extensions = create(extensionsFile);
        motions = create(motionFile);
        line(extensions, "time_s,angle_deg");
        line(motions, "time_s,motor_deg,angle_deg,lift_mm,valve,powered");
    }

    private static Writer create(@Nullable Path file) {
        try {
            return file == null ? Writer.nullWriter() : Files.newBufferedWriter(file, UTF_8);
        } catch (IOException e) {
            throw new BadInputException("cannot write " + file + ": " + reason(e));
        }
    }

    private static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(e instanceof FileSystemException refused ? refused.getReason() : e.getMessage());
    }

    void update() throws IOException {
        List<Truth.Extension> all = truth.extensions();
        while (extensionsWritten < all.size()) {
            Truth.Extension extension = all.get(extensionsWritten++);
            line(extensions, Text.format("%.3f,%.4f", extension.nanos() / 1e9, extension.angleDeg()));
        }
        var now = new Motion(truth.motorDeg(), truth.angleDeg(), truth.liftMm(), truth.valveExtends(), truth.powered());
        if (due(now)) {
            written = now;
            writtenNanos = truth.nanos();
            line(
                    motions,
                    Text.format(
                            "%.3f,%.4f,%.4f,%.2f,%d,%d",
                            writtenNanos / 1e9,
                            now.motorDeg,
                            now.angleDeg,
                            now.liftMm,
                            now.valve ? 1 : 0,
                            now.powered ? 1 : 0));
        }
    }

    private boolean due(Motion now) {
        return written == null
                || now.valve != written.valve
                || now.powered != written.powered
                || (!now.equals(written) && truth.nanos() - writtenNanos >= MOTION_INTERVAL_NANOS);
    }

    private static void line(Writer file, String text) throws IOException {
        file.write(text + "\n");
        file.flush();
    }

    @Override
    public void close() throws IOException {
        extensions.close();
        motions.close();
    }
}
