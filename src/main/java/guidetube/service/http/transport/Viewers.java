package guidetube.service.http.transport;

import guidetube.Internal;
import guidetube.service.http.transport.ApiError.Code;
import io.vertx.core.http.ServerWebSocket;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The open WebSockets of one route. Any thread may count them. */
@Internal
public final class Viewers {
    private final Set<Viewer> viewers = new CopyOnWriteArraySet<>();

    void requireRoom() {
        if (viewers.size() >= ClientLimits.VIEWERS) {
            throw Code.BUSY.because("there are " + ClientLimits.VIEWERS + " viewers already, which is the limit");
        }
    }

    Viewer add(ServerWebSocket socket) {
        var viewer = new Viewer(socket);
        viewers.add(viewer);
        socket.closeHandler(closed -> viewers.remove(viewer));
        return viewer;
    }

    public int count() {
        return viewers.size();
    }

    public Stream<Viewer> all() {
        return viewers.stream();
    }

    /** The message is made once, and only if somebody watches. */
    public void broadcast(Supplier<?> message, BiConsumer<Viewer, String> delivery) {
        if (!viewers.isEmpty()) {
            String text = Json.text(message.get());
            viewers.forEach(viewer -> delivery.accept(viewer, text));
        }
    }
}
