package guidetube.service;

import guidetube.control.Ending;
import guidetube.control.Fault;
import guidetube.control.Snapshot;
import guidetube.loop.ControlLoop;
import guidetube.loop.Inbox;
import guidetube.loop.Inbox.Request;
import guidetube.loop.LoopStatus;
import guidetube.loop.Outbox;
import guidetube.procedure.Command;
import io.vertx.core.eventbus.EventBus;
import io.vertx.core.eventbus.Message;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The thread that runs the {@link ControlLoop}, and the loop's inbox and outbox on the event bus. The times here are a
 * client's, so they are real even in simulation.
 */
final class ControlThread implements Inbox, Outbox {
    private static final Logger LOG = LoggerFactory.getLogger(ControlThread.class);

    private static final long PUBLISH_NANOS = 50_000_000;

    /** Most refusals come within a few cycles, and their sender should get them as the answer. */
    private static final long ANSWER_NANOS = 150_000_000;

    /**
     * A command on its way here.
     *
     * @param ticket taken from the stop flag when the command is sent
     * @param startBy work that a held-up loop cannot begin by then is overdue
     */
    record Order(long id, Command command, long ticket, OptionalLong startBy) {}

    /** The sender of a command that the loop has taken and not yet ended. */
    private static final class Sender {
        final Message<Order> message;
        final long since = System.nanoTime();
        boolean underWay;
        boolean answered;

        Sender(Message<Order> message) {
            this.message = message;
        }
    }

    private final EventBus bus;
    private final Equipment equipment;
    private final ControlLoop loop;
    private final Thread thread = new Thread(this::run, "control");
    private final Queue<Message<Order>> orders = new ConcurrentLinkedQueue<>();
    private final Map<Long, Sender> senders = new HashMap<>();
    private final CompletableFuture<Fault> failure = new CompletableFuture<>();
    private volatile boolean closing;

    private @Nullable LoopStatus latest;
    private long publishedAt;
    private boolean stoppedForShutdown;

    ControlThread(EventBus bus, Equipment equipment, BiFunction<Inbox, Outbox, ControlLoop> loopOn) {
        this.bus = bus;
        this.equipment = equipment;
        loop = loopOn.apply(this, this);
    }

    void start() {
        Bus.COMMANDS.listen(bus, message -> {
            orders.add(message);
            wake();
        });
        thread.start();
    }

    /** Stops any work, and returns once the motor is at rest and the journal is written. */
    void close() throws InterruptedException {
        closing = true;
        wake();
        thread.join();
    }

    /** Completes if the thread ends on a failure, after it has tried to halt the swing. */
    CompletableFuture<Fault> failure() {
        return failure;
    }

    @Override
    public @Nullable Request poll(boolean mayWait) {
        while (mayWait && equipment.lockstep() && orders.isEmpty() && !closing) {
            LockSupport.park();
        }
        Message<Order> message = closing ? null : orders.poll();
        if (message == null) {
            return null;
        }
        Order order = message.body();
        LOG.debug("Command {}, {}: taken", order.id(), order.command().name());
        senders.put(order.id(), new Sender(message));
        boolean overdue = order.startBy().stream().anyMatch(deadline -> System.nanoTime() - deadline > 0);
        return new Request(order.id(), order.command().instruction(), order.ticket(), overdue);
    }

    @Override
    public boolean jogKeyHeld(long id) {
        return sender(id).message.body().command().jogKeyHeld();
    }

    @Override
    public boolean closing() {
        return closing;
    }

    @Override
    public void publish(LoopStatus status) {
        Snapshot snapshot = status.machine();
        equipment.eachCycle().accept(snapshot);
        boolean newFault = latest == null
                || !Objects.equals(snapshot.fault(), latest.machine().fault());
        if (snapshot.waitingFor() != null
                && (latest == null
                        || !snapshot.waitingFor().equals(latest.machine().waitingFor()))) {
            LOG.debug("Cycle {}: waiting for {}", snapshot.cycle(), snapshot.waitingFor());
        }
        latest = status;
        long now = System.nanoTime();
        if (newFault || now - publishedAt >= PUBLISH_NANOS) {
            broadcast(status);
        }
        for (Sender sender : senders.values()) {
            if (sender.underWay && !sender.answered && now - sender.since >= ANSWER_NANOS) {
                tell(sender, null);
            }
        }
        if (closing && snapshot.activity() != null && !stoppedForShutdown) {
            stoppedForShutdown = true;
            equipment.stop().raise("Stopped, because the service is shutting down");
        }
    }

    @Override
    public void underWay(long id) {
        sender(id).underWay = true;
    }

    @Override
    public void ended(long id, Ending ending) {
        Sender sender = sender(id);
        senders.remove(id);
        LOG.info("Command {}, {}: {}", id, sender.message.body().command().name(), inWords(ending));
        if (latest != null && !sender.message.body().command().isAside()) {
            broadcast(latest);
        }
        tell(sender, ending);
    }

    private void run() {
        try {
            loop.run();
        } catch (RuntimeException | Error fatal) {
            LOG.error("The control loop has ended", fatal);
            failure.complete(new Fault(Fault.Kind.INTERNAL, "The control loop has ended on " + fatal + "."));
            throw fatal;
        }
    }

    private static String inWords(Ending ending) {
        if (ending instanceof Ending.Declined declined) {
            return "refused: " + declined.reason();
        }
        return ending instanceof Ending.Held held ? "held: " + held.fault().cause() : "done";
    }

    private void wake() {
        if (equipment.lockstep()) {
            LockSupport.unpark(thread);
        }
    }

    private Sender sender(long id) {
        return Objects.requireNonNull(senders.get(id));
    }

    private void tell(Sender sender, @Nullable Ending ending) {
        Order order = sender.message.body();
        var operation = new Operation(order.id(), order.command().name(), ending);
        if (!sender.answered) {
            sender.answered = true;
            sender.message.reply(operation);
        }
        Bus.OPERATIONS.publish(bus, operation);
    }

    private void broadcast(LoopStatus status) {
        publishedAt = System.nanoTime();
        Bus.STATUS.publish(
                bus,
                new Status(
                        status.machine(),
                        loop.reach(),
                        status.progress(),
                        status.scanning(),
                        status.pausing(),
                        status.secondsLeft(),
                        Map.copyOf(loop.refusals()),
                        loop.walkAhead()));
    }
}
