package guidetube.vision;

import guidetube.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Resident memory while frames are decoded and read, with evidence made of every tenth and a live view of every
 * fiftieth. Linux only. Argument: the number of frames (default: 50,000).
 */
public final class MemoryBenchmark {
    private static final int REPORTS = 10;

    private MemoryBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        int frames = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 50_000;
        var reader = new Reader(SampleMount.DARK.fit());
        List<byte[]> jpegs =
                SampleMount.DARK.truths().stream().map(SampleMount.Truth::jpeg).toList();
        long encodedBytes = 0;
        for (int frame = 1; frame <= frames; frame++) {
            Observation observation = reader.read(ImageDecoder.decode(jpegs.get(frame % jpegs.size()), frame));
            if (frame % 10 == 0) {
                encodedBytes += observation.evidence().orElseThrow().length;
            }
            if (frame % 50 == 0) {
                encodedBytes += observation.overlay(640).orElseThrow().length;
            }
            if (frame % Math.max(1, frames / REPORTS) == 0) {
                System.out.println(Text.format(
                        "%6d frames, %5.1f MB of JPEG made: %6.1f MB resident",
                        frame, encodedBytes / 1e6, residentMb()));
            }
        }
    }

    private static double residentMb() throws IOException {
        String line = Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(status -> status.startsWith("VmRSS:"))
                .findFirst()
                .orElseThrow();
        return Long.parseLong(line.replaceAll("\\D", "")) / 1024.0;
    }
}
