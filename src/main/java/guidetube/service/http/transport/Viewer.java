package guidetube.service.http.transport;

import guidetube.Internal;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.ServerWebSocket;

/** One WebSocket. Nothing ever waits for it, and what it leaves unread is bounded. */
@Internal
public final class Viewer {
    private static final short TRY_AGAIN_LATER = 1013;

    private final ServerWebSocket socket;
    private long unsentBytes;
    private boolean dropped;

    public Viewer(ServerWebSocket socket) {
        this.socket = socket;
        socket.exceptionHandler(gone -> {});
        // Vert.x answers each ping, so stop reading from a client that is behind, or the pongs would pile up.
        socket.frameHandler(frame -> {
            if (behind()) {
                socket.pause();
            }
        });
        socket.drainHandler(drained -> socket.resume());
    }

    /** For a message that the next one replaces: a viewer that is behind misses it. */
    public void offer(String message) {
        if (!behind()) {
            send(message);
        }
    }

    public void offer(Buffer frame) {
        if (!behind()) {
            socket.writeBinaryMessage(frame);
        }
    }

    /** For a message that must not be missed: a viewer that is too far behind is dropped, and starts afresh. */
    public void send(String message) {
        if (dropped || socket.isClosed()) {
            return;
        }
        if (unsentBytes > ClientLimits.BACKLOG_BYTES) {
            dropped = true;
            socket.close(TRY_AGAIN_LATER, "too far behind");
            return;
        }
        int length = message.length();
        unsentBytes += length;
        socket.writeTextMessage(message).onComplete(written -> unsentBytes -= length);
    }

    public long unsentBytes() {
        return unsentBytes;
    }

    public boolean behind() {
        return dropped || socket.isClosed() || socket.writeQueueFull();
    }
}
