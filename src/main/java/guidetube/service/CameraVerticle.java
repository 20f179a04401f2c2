package guidetube.service;

import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import io.vertx.core.buffer.Buffer;
import java.util.Optional;

/** Encodes frames on a worker thread: only when one is asked for, and each one once. */
final class CameraVerticle extends VerticleBase {
    private final Viewfinder viewfinder;
    private long encodedNumber;
    private Optional<Buffer> encoded = Optional.empty();

    CameraVerticle(Viewfinder viewfinder) {
        this.viewfinder = viewfinder;
    }

    @Override
    public Future<?> start() {
        return Bus.FRAMES
                .listen(vertx.eventBus(), request -> request.reply(newest()))
                .completion();
    }

    private Optional<Buffer> newest() {
        long number = viewfinder.frameNumber();
        if (number != encodedNumber) {
            encodedNumber = number;
            encoded = viewfinder.picture().map(Buffer::buffer);
        }
        return encoded;
    }
}
