package guidetube.service.http;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.ServerWebSocket;

/** One WebSocket. Nothing ever waits for it, and what it leaves unread is bounded. */
final class Viewer {
    private static final short TRY_AGAIN_LATER = 1013;

    private final ServerWebSocket socket;
    private long unsentBytes;
    private boolean dropped;

    Viewer(ServerWebSocket socket) {
        this.socket = socket;
        socket.exceptionHandler(gone -> {});
        // Each ping is answered, so a client that pings and never reads is not listened to until it does.
        socket.frameHandler(frame -> {
            if (behind()) {
                socket.pause();
            }
        });
        socket.drainHandler(drained -> socket.resume());
    }

    /** For a message that the next one replaces: a viewer that is behind misses it. */
    void offer(String message) {
        if (!behind()) {
            send(message);
        }
    }

    void offer(Buffer frame) {
        if (!behind()) {
            socket.writeBinaryMessage(frame);
        }
    }

    /** For a message that must not be missed: a viewer that is too far behind is dropped, and starts afresh. */
    void send(String message) {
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

    long unsentBytes() {
        return unsentBytes;
    }

    boolean behind() {
        return dropped || socket.isClosed() || socket.writeQueueFull();
    }
}
