package guidetube.service.http;

import guidetube.service.http.Refusal.Code;
import io.vertx.core.http.ServerWebSocket;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Those who watch one stream. Any thread may count them. */
final class Viewers {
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

    int count() {
        return viewers.size();
    }

    Stream<Viewer> all() {
        return viewers.stream();
    }

    /** The message is made once, and only if somebody watches. */
    void tell(Supplier<?> message, BiConsumer<Viewer, String> how) {
        if (!viewers.isEmpty()) {
            String text = Json.text(message.get());
            viewers.forEach(viewer -> how.accept(viewer, text));
        }
    }
}
