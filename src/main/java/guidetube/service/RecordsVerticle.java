package guidetube.service;

import guidetube.Text;
import guidetube.control.Fault;
import guidetube.journal.Entry;
import guidetube.journal.Journal;
import guidetube.journal.Line;
import guidetube.records.NumberedLine;
import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import io.vertx.core.eventbus.EventBus;
import io.vertx.core.eventbus.Message;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** Does the waiting for the disk, on a worker thread, so that the control loop never has to. */
final class RecordsVerticle extends VerticleBase {
    private static final Logger LOG = LoggerFactory.getLogger(RecordsVerticle.class);

    private final Journal store;
    /** How many lines the disk has refused. They are offered again, ahead of any new ones. */
    private int refused;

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
        // Logged first, so that the log has a fault even if the journal cannot take it.
        message.body().stream().skip(refused).forEach(RecordsVerticle::log);
        try {
            store.append(message.body()).get();
            if (refused > 0) {
                LOG.info("The journal is being written again");
            }
            refused = 0;
            Bus.STORED.publish(vertx.eventBus(), message.body());
            message.reply(true);
        } catch (ExecutionException | InterruptedException e) {
            if (refused == 0) {
                LOG.error("The journal cannot be written", e);
            }
            refused = message.body().size();
            message.fail(1, Objects.requireNonNullElse(e.getCause(), e).getMessage());
        }
    }

    private static void log(Line line) {
        LOG.atLevel(levelOf(line.entry())).log(() -> new NumberedLine(0, "", line).text());
    }

    private static Level levelOf(Entry entry) {
        if (entry instanceof Entry.Faulted fault) {
            return fault.kind().equals(Text.word(Fault.Kind.STOPPED)) ? Level.WARN : Level.ERROR;
        }
        return entry instanceof Entry.Warned ? Level.WARN : Level.INFO;
    }
}
