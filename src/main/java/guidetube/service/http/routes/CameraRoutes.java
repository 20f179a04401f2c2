package guidetube.service.http.routes;

import guidetube.application.Overview;
import guidetube.control.Snapshot;
import guidetube.service.Bus;
import guidetube.service.http.transport.ApiError.Code;
import guidetube.service.http.transport.Reply;
import guidetube.service.http.transport.Routes;
import guidetube.service.http.transport.Viewers;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import java.util.Optional;

/** Fetches frames from the camera verticle for as long as somebody watches, one at a time, and hands each to all. */
final class CameraRoutes {
    private static final long FRAME_MS = 125;
    /** While the tool stands still, only every fourth frame is fetched. */
    private static final int STILL_DIVISOR = 4;

    final Viewers viewers = new Viewers();

    private final Vertx vertx;
    private final Overview overview;
    private Future<Optional<Buffer>> fetching = Future.succeededFuture(Optional.empty());
    private Optional<Buffer> shown = Optional.empty();
    private long ticks;

    CameraRoutes(Vertx vertx, Overview overview) {
        this.vertx = vertx;
        this.overview = overview;
    }

    void mount(Routes routes) {
        routes.socket("GET /api/camera", viewers, viewer -> {});
        routes.later(
                "GET /api/camera.jpg",
                request -> fetch().map(frame -> frame.filter(picture -> overview.framesArrive())
                        .map(picture -> Reply.of("image/jpeg", picture))
                        .orElseThrow(() -> Code.NOT_FOUND.because(Overview.NO_FRAMES))));
        vertx.setPeriodic(FRAME_MS, timer -> tick());
    }

    private void tick() {
        Snapshot machine = overview.machine();
        boolean moving =
                machine.swing().moving() || (machine.activity() != null && machine.guides() == Snapshot.Guides.UNKNOWN);
        boolean due = ticks++ % STILL_DIVISOR == 0 || moving;
        if (due && fetching.isComplete() && viewers.all().anyMatch(viewer -> !viewer.behind())) {
            fetch().onSuccess(this::show);
        }
    }

    private void show(Optional<Buffer> frame) {
        if (!frame.equals(shown)) {
            shown = frame;
            frame.ifPresent(picture -> viewers.all().forEach(viewer -> viewer.offer(picture)));
        }
    }

    private Future<Optional<Buffer>> fetch() {
        if (fetching.isComplete()) {
            fetching = Bus.FRAMES.request(vertx.eventBus(), true);
        }
        return fetching;
    }
}
