package guidetube.service.http;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.service.http.transport.ClientLimits;
import guidetube.sim.Fault;
import guidetube.tubesheet.Examples;
import guidetube.wiring.Testbed;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Slow and silent clients, and what the service says of its own health. */
class ViewersTest {
    private Testbed bed;
    private Client client;

    @BeforeEach
    void start(@TempDir Path data) {
        bed = new Testbed(data, Examples.sheet()).start();
        client = new Client(bed.url());
    }

    @AfterEach
    void close() {
        bed.close();
    }

    @Test
    void aStalledViewerMakesNobodysFramesOldAndNoneIsEncodedUnwatched() throws IOException {
        client.awaitState("/camera/refusal", "null");
        assertThat(bed.picturesMade).hasValue(0);
        try (Wire stalled = Wire.viewer(bed.url(), "/api/camera");
                Wire watching = Wire.viewer(bed.url(), "/api/camera")) {
            List<Long> watched = new ArrayList<>();
            while (watched.size() < 5) {
                watched.add(frameNumber(watching));
            }
            assertThat(watched).isSorted().doesNotHaveDuplicates();
            assertThat(client.metric("guidetube_viewers_behind")).isPositive();

            // Only what filled its socket has waited for the stalled viewer. After that, it is up to date at once.
            for (long number = frameNumber(stalled); number < watched.get(4); number = frameNumber(stalled)) {
                assertThat(number).isLessThan(watched.get(3));
            }
        }
    }

    @Test
    void aViewerThatNeverReadsIsDroppedBeforeItCostsMoreThanTheLimit() throws IOException {
        client.takeControl("day shift", false).served();
        try (Wire deaf = Wire.viewer(bed.url(), "/api/live")) {
            // A new job sends every tube's status: some 50 kB for this sheet, which may not be skipped.
            for (int jobs = 0; jobs < 24; jobs++) {
                client.openJob("{}");
            }
            assertThat(client.metric("guidetube_viewers_backlog_bytes"))
                    .isBetween(1.0, ClientLimits.BACKLOG_BYTES + 100_000.0);

            long bytes = 0;
            for (var message = deaf.message(); message.isPresent(); message = deaf.message()) {
                bytes += message.get().length;
                assertThat(bytes).as("read without coming to the end").isLessThan(2L * ClientLimits.BACKLOG_BYTES);
            }
        }
    }

    @Test
    void aClientThatSendsRequestsAheadAndReadsNothingIsNotServedAhead() throws IOException {
        try (var wire = new Wire(bed.url())) {
            int requests = 100;
            for (int i = 0; i < requests; i++) {
                wire.send("GET /api/sheet");
            }
            wire.send("GET /api/no-such-route");
            long cycles = (long) client.metric("guidetube_cycles_total");
            Client.await(() -> client.metric("guidetube_cycles_total"), now -> now > cycles + 50);
            assertThat(client.metric("guidetube_refusals_total{code=\"not-found\"}"))
                    .isZero();

            for (int i = 0; i < requests; i++) {
                assertThat(wire.response()).startsWith("HTTP/1.1 200");
            }
            assertThat(wire.response()).startsWith("HTTP/1.1 404");
        }
    }

    @Test
    void pastTheLimitOfViewersTheNextIsRefused() throws IOException {
        List<Wire> crowd = new ArrayList<>();
        for (int i = 0; i < ClientLimits.VIEWERS; i++) {
            crowd.add(Wire.viewer(bed.url(), "/api/live"));
        }
        try (var late = new Wire(bed.url())) {
            assertThat(late.upgrade("/api/live")).startsWith("HTTP/1.1 503");
        }
        for (Wire wire : crowd) {
            wire.close();
        }
        client.awaitState("/viewers", "0");
    }

    @Test
    void healthFollowsFramesThoughEveryThreadIsAlive() {
        Client.await(() -> client.get("/api/health").status(), status -> status == 200);

        bed.inject(Fault.CAMERA_DEAD);

        client.awaitState("/camera/refusal", "no frames are arriving");
        assertThat(client.get("/api/health").text()).contains("false", "no frames are arriving");
        assertThat(client.get("/api/camera.jpg").status()).isEqualTo(404);
        assertThat(client.metric("guidetube_healthy")).isZero();
        bed.simulation.faults().healAll();
        Client.await(() -> client.get("/api/health").status(), status -> status == 200);
    }

    @Test
    void aHungControlLoopShowsAsAnAgeingState() throws IOException {
        try (Wire viewer = Wire.viewer(bed.url(), "/api/live")) {
            bed.loop = new CompletableFuture<>();
            int ageMs = 0;
            while (ageMs <= 1000 || bed.loop.getNumberOfDependents() == 0) {
                ageMs = viewer.next("state").at("/state/age_ms").asInt();
            }
            assertThat(client.get("/api/health").text()).contains("false", "the control loop has been silent");
        }
    }

    private static long frameNumber(Wire camera) throws IOException {
        return ByteBuffer.wrap(camera.message().orElseThrow()).getLong();
    }
}
