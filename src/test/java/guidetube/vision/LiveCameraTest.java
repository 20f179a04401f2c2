package guidetube.vision;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import guidetube.BadInputException;
import guidetube.control.Clock;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Scalar;
import org.opencv.imgcodecs.Imgcodecs;
import org.opencv.videoio.VideoCapture;
import org.opencv.videoio.Videoio;

class LiveCameraTest {
    private static final byte[] HANG_UP = {};

    private final SteppedClock clock = new SteppedClock();
    private final BlockingQueue<byte[]> toSend = new LinkedBlockingQueue<>();
    private final AtomicInteger connections = new AtomicInteger();
    private final ExecutorService handlers = Executors.newCachedThreadPool();
    private HttpServer server;

    @BeforeEach
    void serve() throws IOException {
        OpenCv.load();
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setExecutor(handlers);
        server.createContext("/stream", this::stream);
        server.createContext("/page", exchange -> {
            exchange.getResponseHeaders().set("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stop() {
        handlers.shutdownNow();
        server.stop(0);
    }

    @Test
    void keepsOnlyTheNewestFrameAndConnectsAgainAfterALoss() throws InterruptedException {
        send(10, 20, 30, 40);
        try (var camera = open("viewer:secret", "/stream")) {
            await(() -> grey(camera) == 40);
            assertThat(camera.frames()).as("the first may be stale").isEqualTo(3);
            assertThat(camera.trouble()).isEmpty();
            assertThat(camera.newest(camera.newest(0).orElseThrow().arrivedNanos()))
                    .isEmpty();

            toSend.add(HANG_UP);
            await(() -> camera.trouble().isPresent());
            send(50, 60);
            await(() -> grey(camera) == 60 && camera.trouble().isEmpty());
            toSend.add(HANG_UP);
        }
    }

    @Test
    void reportsAFrozenFeedAndReopensIt() throws InterruptedException {
        send(10, 20);
        try (var camera = open("viewer:secret", "/stream")) {
            await(() -> grey(camera) == 20);

            clock.sleep(Duration.ofSeconds(3).toNanos());
            send(20);

            await(() -> connections.get() > 1);
            await(() -> grey(camera) != 20);
            assertThat(camera.newest(0).orElseThrow()).extracting("reason").isEqualTo("the feed is frozen");
            assertThat(camera.frames()).isEqualTo(1);
            stop();
        }
    }

    @Test
    void aSlowDecodingHoldsUpNeitherACallerNorTheFramesBehindIt() throws InterruptedException {
        var feed = new SlowToDecode(5);
        try (var camera = LiveCamera.start("camera 0", () -> feed, clock)) {
            await(() -> feed.sent.get() > 5);
            long allArrived = clock.nanos();
            assertThat(camera.newest(0)).isEmpty();

            feed.mayDecode.complete(true);

            await(() -> grey(camera) == 5);
            assertThat(camera.newest(allArrived)).as("stamped on arrival").isEmpty();
            assertThat(feed.decodings).as("the first and the newest").hasValue(2);
        }
    }

    @ParameterizedTest
    @CsvSource({"viewer:wrong, /stream, login refused", "viewer:secret, /page, 'text/html, not an MJPEG stream'"})
    void saysWhyNoFramesComeWithoutShowingThePassword(String login, String path, String reason)
            throws InterruptedException {
        try (var camera = open(login, path)) {
            await(() -> camera.trouble().orElseThrow().contains(reason));

            assertThat(camera.trouble().orElseThrow()).contains(path).doesNotContain("viewer");
            assertThat(camera.newest(0)).isEmpty();
        }
    }

    @Test
    void takesColourFramesFromOpenCvsCapture(@TempDir Path folder) throws InterruptedException {
        try (var cv = new OpenCv()) {
            for (int i = 0; i < 3; i++) {
                Mat image = cv.own(new Mat(48, 64, CvType.CV_8UC3, Scalar.all(50 * i)));
                Imgcodecs.imwrite(folder.resolve("f" + i + ".png").toString(), image);
            }
        }
        Feed.Opener sequence = () -> new LocalFeed(new VideoCapture(folder + "/f%d.png", Videoio.CAP_IMAGES));

        try (var camera = LiveCamera.start("camera 0", sequence, clock)) {
            await(() ->
                    grey(camera) == 100 && camera.trouble().equals(Optional.of("camera 0: it stopped sending frames")));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-1", "front", "rtsp://camera.invalid/live", "http://", "http://a b/"})
    void refusesASourceThatIsNoIndexAndNoHttpAddress(String source) {
        assertThatThrownBy(() -> LiveCamera.open(source, RenderedMount.CAMERA, clock))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("MJPEG");
    }

    @ParameterizedTest
    @CsvSource({"/dev/video999, there is no /dev/video999", "/dev/null, it is not a video device"})
    @EnabledOnOs(OS.LINUX)
    void takesADeviceByItsNameAndTellsOfItsFailureOnce(String device, String reason) {
        List<String> failures = new CopyOnWriteArrayList<>();
        try (var camera = LiveCamera.open(device, RenderedMount.CAMERA, clock)) {
            camera.awaitFirstAttempt();
            camera.onFailure(failures::add);
        }
        assertThat(failures).singleElement().asString().contains(reason);
    }

    private LiveCamera open(String login, String path) {
        String address = "http://" + login + "@127.0.0.1:" + server.getAddress().getPort() + path;
        return LiveCamera.open(address, RenderedMount.CAMERA, clock);
    }

    private void send(int... greys) {
        for (int grey : greys) {
            byte[] pixels = new byte[64 * 48];
            Arrays.fill(pixels, (byte) grey);
            toSend.add(new Picture(64, 48, pixels).jpeg(100));
        }
    }

    private void stream(HttpExchange exchange) throws IOException {
        try (exchange) {
            if (!"Basic dmlld2VyOnNlY3JldA=="
                    .equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
                exchange.getResponseHeaders().set("WWW-Authenticate", MockCamera.BASIC);
                exchange.sendResponseHeaders(401, -1);
                return;
            }
            connections.incrementAndGet();
            exchange.getResponseHeaders().set("Content-Type", "multipart/x-mixed-replace; boundary=\"--frame\"");
            exchange.sendResponseHeaders(200, 0);
            OutputStream out = exchange.getResponseBody();
            for (byte[] jpeg = toSend.take(); jpeg.length > 0; jpeg = toSend.take()) {
                out.write(("\r\n--frame\r\nContent-Length: " + jpeg.length + "\r\n\r\n").getBytes(US_ASCII));
                out.write(jpeg);
                out.flush();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static int grey(LiveCamera camera) {
        return camera.newest(0).orElse(null) instanceof Capture.Taken taken
                ? taken.picture().pixels()[0]
                : -1;
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        long deadline = System.nanoTime() + Duration.ofSeconds(60).toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(deadline - System.nanoTime()).as("time left").isPositive();
            Thread.sleep(5);
        }
    }

    /** Sends frames of grey 1, 2 and so on, and then fails. No decoding ends until the test lets it. */
    private static final class SlowToDecode implements Feed {
        final AtomicInteger sent = new AtomicInteger();
        final AtomicInteger decodings = new AtomicInteger();
        final CompletableFuture<Boolean> mayDecode = new CompletableFuture<Boolean>().orTimeout(60, TimeUnit.SECONDS);
        private final int frames;

        SlowToDecode(int frames) {
            this.frames = frames;
        }

        @Override
        public Frame next() throws IOException {
            int grey = sent.incrementAndGet();
            if (grey > frames) {
                throw new IOException("it stopped sending frames");
            }
            return new Frame() {
                @Override
                public byte[] bytes() {
                    return new byte[] {(byte) grey};
                }

                @Override
                public Capture decode(long arrivedNanos) {
                    decodings.incrementAndGet();
                    mayDecode.join();
                    return new Capture.Taken(arrivedNanos, new Picture(1, 1, bytes()));
                }
            };
        }

        @Override
        public void close() {}
    }

    /** Time passes when the test says so, however busy the machine is. */
    static final class SteppedClock implements Clock {
        private final AtomicLong nanos = new AtomicLong();

        @Override
        public long nanos() {
            return nanos.incrementAndGet();
        }

        @Override
        public Instant now() {
            return Instant.EPOCH.plusNanos(nanos());
        }

        @Override
        public void sleep(long passing) {
            nanos.addAndGet(passing);
        }
    }
}
