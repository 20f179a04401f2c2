package guidetube.service;

import guidetube.control.Ending;
import guidetube.control.Logbook;
import io.vertx.core.eventbus.EventBus;
import io.vertx.core.eventbus.Message;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The answers owed for commands whose lines are on their way to the disk. A crash would lose such a command, so it is
 * told as running until it is stored. It belongs to the control loop's thread.
 */
final class Acknowledgements {
    private static final class Owed {
        final Message<ControlLoop.Order> message;
        final BooleanSupplier stored;
        final long since = System.nanoTime();
        boolean answered;

        Owed(Message<ControlLoop.Order> message, BooleanSupplier stored) {
            this.message = message;
            this.stored = stored;
        }
    }

    private final EventBus bus;
    private final Logbook logbook;
    private final long patienceNanos;
    private final Queue<Owed> owed = new ArrayDeque<>();

    /** A sender who has waited out the patience is told that the command is running. */
    Acknowledgements(EventBus bus, Logbook logbook, long patienceNanos) {
        this.bus = bus;
        this.logbook = logbook;
        this.patienceNanos = patienceNanos;
    }

    /** For the command that has just been executed. */
    void owe(Message<ControlLoop.Order> message) {
        owed.add(new Owed(message, logbook.storedSoFar()));
    }

    boolean owed() {
        return !owed.isEmpty();
    }

    /** Sends the answers that are due. */
    void send() {
        while (!owed.isEmpty() && owed.element().stored.getAsBoolean()) {
            tell(owed.remove(), new Ending.Done());
        }
        for (Owed waiting : owed) {
            if (!waiting.answered && System.nanoTime() - waiting.since >= patienceNanos) {
                tell(waiting, null);
            }
        }
    }

    private void tell(Owed sender, @Nullable Ending ending) {
        ControlLoop.Order order = sender.message.body();
        var operation = new Operation(order.id(), order.command().name(), ending);
        if (!sender.answered) {
            sender.message.reply(operation);
            sender.answered = true;
        }
        Bus.OPERATIONS.publish(bus, operation);
    }
}
