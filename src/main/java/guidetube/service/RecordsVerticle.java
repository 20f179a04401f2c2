package guidetube.service;

import guidetube.journal.Journal;
import guidetube.journal.Line;
import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import io.vertx.core.eventbus.EventBus;
import io.vertx.core.eventbus.Message;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;

/** Does the waiting for the disk, on a worker thread, so that the control loop never has to. */
final class RecordsVerticle extends VerticleBase {
    private final Journal store;

    RecordsVerticle(Journal store) {
        this.store = store;
    }

    /** The journal port, as the control loop has it. */
    static Journal journalOn(EventBus bus, boolean lockstep) {
        return lines -> {
            CompletableFuture<?> stored =
                    Bus.APPEND.request(bus, lines).toCompletionStage().toCompletableFuture();
            if (lockstep) {
                stored.exceptionally(failure -> null).join();
            }
            return stored;
        };
    }

    @Override
    public Future<?> start() {
        return Bus.APPEND.listen(vertx.eventBus(), this::append).completion();
    }

    private void append(Message<List<Line>> message) {
        try {
            store.append(message.body()).get();
            Bus.STORED.publish(vertx.eventBus(), message.body());
            message.reply(true);
        } catch (ExecutionException | InterruptedException e) {
            message.fail(1, Objects.requireNonNullElse(e.getCause(), e).getMessage());
        }
    }
}
