package guidetube.rig;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import guidetube.sim.CalibratorRenderer;
import guidetube.sim.Scene;
import guidetube.sim.SimCamera.Exposure;
import guidetube.vision.Picture;
import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * The rig's camera, as an MJPEG stream on loopback. Frames are drawn on the viewers' own threads, so without a viewer
 * nothing is drawn, and a slow one skips frames and holds up nobody.
 */
final class RigCamera implements AutoCloseable {
    private static final String BOUNDARY = "frame";
    private static final int QUALITY = 85;
    private static final int MOST_VIEWERS = 8;
    private static final int FRAMES_IN_FLIGHT = 3;
    private static final int NO_BODY = -1;

    private final CalibratorRenderer renderer;
    private final LongSupplier rigNanos;
    private final HttpServer server;
    private final ExecutorService viewers = Executors.newCachedThreadPool();
    private final Semaphore seats = new Semaphore(MOST_VIEWERS);

    private final Deque<Exposure> recent = new ArrayDeque<>();

    // Viewers share the drawing of a frame, under a lock that the serial thread never takes.
    private final Object drawing = new Object();
    private long drawnNumber = -1;
    private byte[] drawn;

    RigCamera(CalibratorRenderer renderer, LongSupplier rigNanos) throws IOException {
        this.renderer = renderer;
        this.rigNanos = rigNanos;
        // The first JPEG loads OpenCV, which would outlast a viewer's patience.
        drawn = encode(renderer.render(0, 0, Scene.ORDINARY, 0));
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.setExecutor(viewers);
        server.createContext(Rig.CAMERA_PATH, this::serve);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + Rig.CAMERA_PATH;
    }

    /** Hands over a frame as it is exposed. It goes out at its arrival time, however quickly it is drawn. */
    synchronized void show(Exposure exposure) {
        if (recent.isEmpty() || recent.getLast().number() != exposure.number()) {
            recent.addLast(exposure);
            if (recent.size() > FRAMES_IN_FLIGHT) {
                recent.removeFirst();
            }
            notifyAll();
        }
    }

    /** The oldest newer frame that is not yet late. */
    private synchronized Exposure awaitAfter(long number) throws InterruptedException {
        while (true) {
            for (Exposure frame : recent) {
                if (frame.number() > number && frame.arrivedNanos() > rigNanos.getAsLong()) {
                    return frame;
                }
            }
            wait();
        }
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            if (!exchange.getRequestMethod().equals("GET")) {
                exchange.sendResponseHeaders(HttpURLConnection.HTTP_BAD_METHOD, NO_BODY);
            } else if (!seats.tryAcquire()) {
                exchange.sendResponseHeaders(HttpURLConnection.HTTP_UNAVAILABLE, NO_BODY);
            } else {
                try {
                    stream(exchange);
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                } finally {
                    seats.release();
                }
            }
        }
    }

    private void stream(HttpExchange exchange) throws IOException, InterruptedException {
        exchange.getResponseHeaders().set("Content-Type", "multipart/x-mixed-replace; boundary=" + BOUNDARY);
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, 0);
        OutputStream out = exchange.getResponseBody();
        for (Exposure frame = awaitAfter(-1); ; frame = awaitAfter(frame.number())) {
            byte[] jpeg = draw(frame);
            TimeUnit.NANOSECONDS.sleep(frame.arrivedNanos() - rigNanos.getAsLong());
            out.write(("--" + BOUNDARY + "\r\nContent-Type: image/jpeg\r\nContent-Length: " + jpeg.length + "\r\n\r\n")
                    .getBytes(US_ASCII));
            out.write(jpeg);
            out.write("\r\n".getBytes(US_ASCII));
            out.flush();
        }
    }

    private byte[] draw(Exposure frame) {
        synchronized (drawing) {
            if (frame.number() != drawnNumber) {
                drawn = encode(renderer.render(frame.angleDeg(), frame.liftMm(), frame.scene(), frame.number()));
                drawnNumber = frame.number();
            }
            return drawn;
        }
    }

    private byte[] encode(byte[] pixels) {
        return new Picture(renderer.lens().width(), renderer.lens().height(), pixels).jpeg(QUALITY);
    }

    @Override
    public void close() {
        server.stop(0);
        viewers.shutdownNow();
    }
}
