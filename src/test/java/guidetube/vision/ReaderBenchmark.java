package guidetube.vision;

import guidetube.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.imgcodecs.Imgcodecs;
import org.opencv.imgproc.Imgproc;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * The reader on one thread, beside decoding the same JPEGs and beside the textbook way to find lines. All three start
 * from a Mat and take the frames in turn. Blind frames are left out, as refusing is quicker than reading.
 *
 * <p>Arguments: folders of frames (default: the samples).
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(1)
public class ReaderBenchmark {
    private record Frame(Mat jpeg, Mat grey, Reader reader) {}

    @Param("calibration/samples/dark-grooves,calibration/samples/bright-grooves")
    public String folders;

    private final OpenCv cv = new OpenCv();
    private final Mat edges = cv.mat();
    private final Mat lines = cv.mat();
    private final List<Frame> frames = new ArrayList<>();
    private int turn;

    public static void main(String[] arguments) throws RunnerException {
        var options = new OptionsBuilder().include(ReaderBenchmark.class.getName());
        if (arguments.length > 0) {
            options.param("folders", String.join(",", arguments));
        }
        Map<String, Double> ms = new HashMap<>();
        for (RunResult result : new Runner(options.build()).run()) {
            ms.put(
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getScore());
        }
        System.out.println(Text.format(
                "%nReading takes %.2f of the time to decode (at most 1), and is %.1f times as fast as Canny and Hough"
                        + " (at least 3).",
                ms.get("read") / ms.get("decodeJpeg"), ms.get("cannyAndHough") / ms.get("read")));
    }

    @Setup
    public void load() {
        for (String folder : folders.split(",", -1)) {
            var sample = new SampleMount(Path.of(folder));
            var reader = new Reader(sample.fit());
            for (SampleMount.Truth truth : sample.truths()) {
                if (!truth.kind().equals("blind")) {
                    Mat jpeg = cv.own(new MatOfByte(truth.jpeg()));
                    frames.add(new Frame(jpeg, cv.own(Imgcodecs.imdecode(jpeg, Imgcodecs.IMREAD_GRAYSCALE)), reader));
                }
            }
        }
    }

    @TearDown
    public void release() {
        cv.close();
    }

    /** Includes the copy of the pixels to the Java heap. */
    @Benchmark
    public Observation read() {
        Frame frame = next();
        return frame.reader().read(new Capture.Taken(0, Picture.of(frame.grey())));
    }

    @Benchmark
    public int decodeJpeg() {
        try (var brief = new OpenCv()) {
            return brief.own(Imgcodecs.imdecode(next().jpeg(), Imgcodecs.IMREAD_GRAYSCALE))
                    .rows();
        }
    }

    /** Only finds segments: making an angle of them would come on top. */
    @Benchmark
    public int cannyAndHough() {
        Imgproc.Canny(next().grey(), edges, 50, 150);
        Imgproc.HoughLinesP(edges, lines, 1, Math.PI / 180, 80, 60, 10);
        return lines.rows();
    }

    private Frame next() {
        turn = (turn + 1) % frames.size();
        return frames.get(turn);
    }
}
