package guidetube.service;

import guidetube.control.Ending;
import guidetube.control.Fault;
import guidetube.control.Logbook;
import guidetube.control.Machine;
import guidetube.control.Snapshot;
import guidetube.plan.Reach;
import guidetube.procedure.CheckPolicy;
import guidetube.procedure.Command;
import guidetube.procedure.Station;
import guidetube.tool.Setup;
import io.vertx.core.eventbus.EventBus;
import io.vertx.core.eventbus.Message;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The one thread that owns the drive and the machine's state. It runs one command at a time, and refuses a second
 * rather than queue it: a command that waits was meant for a machine that has since moved on.
 */
final class ControlLoop {
    private static final long PUBLISH_NANOS = 50_000_000;
    /** Enough for the longest braking ramp and a write to the disk. */
    private static final int CYCLES_TO_SETTLE = 100;

    /** Most refusals come within a few cycles, and their sender should get them as the answer. */
    private static final long ACCEPT_NANOS = 150_000_000;

    /**
     * A command on its way here.
     *
     * @param ticket taken from the stop flag when the command is sent
     * @param startBy in real time; work that a held-up loop cannot begin by then would take its sender by surprise
     */
    record Order(long id, Command command, long ticket, OptionalLong startBy) {}

    private final EventBus bus;
    private final Equipment equipment;
    private final Logbook logbook;
    private final Machine machine;
    private final Station station;
    private final CompletableFuture<Fault> failure = new CompletableFuture<>();
    private final Queue<Message<Order>> inbox = new ConcurrentLinkedQueue<>();
    private final Acknowledgements acknowledgements;
    private final Thread thread = new Thread(this::run, "control");
    private volatile boolean closing;

    private @Nullable Order running;
    private @Nullable Message<Order> unanswered;
    private @Nullable Snapshot latest;
    private long runningSince;
    private long publishedAt;

    ControlLoop(
            EventBus bus,
            Equipment equipment,
            Logbook logbook,
            Setup setup,
            Reach reach,
            CheckPolicy checks,
            Executor worker) {
        this.bus = bus;
        this.equipment = equipment;
        this.logbook = logbook;
        acknowledgements = new Acknowledgements(bus, logbook, ACCEPT_NANOS);
        machine = new Machine(setup, equipment.ports(), logbook, equipment.stop(), this::betweenCycles);
        station = new Station(machine, logbook, setup, reach, checks, worker);
    }

    void start() {
        Bus.COMMANDS.listen(bus, message -> {
            inbox.add(message);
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

    private void wake() {
        if (equipment.lockstep()) {
            LockSupport.unpark(thread);
        }
    }

    private void run() {
        try {
            serve();
        } catch (Throwable fatal) {
            try {
                machine.abandon(fatal);
            } catch (Throwable later) {
                // The halt came first. What failed after it may be the very thing that ended the thread.
            }
            failure.complete(new Fault(Fault.Kind.INTERNAL, "The control loop has ended on " + fatal + "."));
            throw fatal;
        }
    }

    private void serve() {
        while (!closing) {
            Message<Order> message = inbox.poll();
            if (message != null) {
                execute(message);
            } else if (equipment.lockstep() && !acknowledgements.owed()) {
                LockSupport.park();
            } else {
                station.idle();
            }
        }
        for (int i = 0;
                i < CYCLES_TO_SETTLE && latest != null && (latest.swing().moving() || !logbook.allStored());
                i++) {
            station.idle();
        }
    }

    private void execute(Message<Order> message) {
        Order order = message.body();
        if (order.command().isAside()) {
            Ending ending = station.execute(order.command(), order.ticket());
            if (ending instanceof Ending.Done && order.command().isDoneOnceStored()) {
                acknowledgements.owe(message);
            } else {
                end(message, ending);
            }
            return;
        }
        if (order.startBy().stream().anyMatch(deadline -> System.nanoTime() - deadline > 0)) {
            end(message, new Ending.Declined("the control loop was held up, and the command is too old to run"));
            return;
        }
        running = order;
        runningSince = System.nanoTime();
        unanswered = message;
        Ending ending = station.execute(order.command(), order.ticket());
        running = null;
        if (latest != null) {
            publish(latest);
        }
        var ended = new Operation(order.id(), order.command().name(), ending);
        answer(ended);
        Bus.OPERATIONS.publish(bus, ended);
    }

    private void betweenCycles(Snapshot snapshot) {
        equipment.eachCycle().accept(snapshot);
        acknowledgements.send();
        boolean newFault = latest == null || !Objects.equals(snapshot.fault(), latest.fault());
        latest = snapshot;
        if (newFault || System.nanoTime() - publishedAt >= PUBLISH_NANOS) {
            publish(snapshot);
        }
        if (running != null && snapshot.activity() != null) {
            serveDuring(running, snapshot);
        }
    }

    private void serveDuring(Order order, Snapshot snapshot) {
        if (closing) {
            equipment.stop().raise("Stopped, because the service is shutting down");
        }
        if (unanswered != null && snapshot.waitingFor() != null && System.nanoTime() - runningSince >= ACCEPT_NANOS) {
            var started = new Operation(order.id(), order.command().name(), null);
            answer(started);
            Bus.OPERATIONS.publish(bus, started);
        }
        for (Message<Order> message = inbox.poll(); message != null; message = inbox.poll()) {
            if (message.body().command().isAside()) {
                execute(message);
            } else {
                end(
                        message,
                        new Ending.Declined(
                                "the tool is busy: " + order.command().name()));
            }
        }
    }

    private void answer(Operation operation) {
        if (unanswered != null) {
            unanswered.reply(operation);
            unanswered = null;
        }
    }

    private void end(Message<Order> message, Ending ending) {
        var ended = new Operation(message.body().id(), message.body().command().name(), ending);
        message.reply(ended);
        Bus.OPERATIONS.publish(bus, ended);
    }

    private void publish(Snapshot snapshot) {
        publishedAt = System.nanoTime();
        Bus.STATUS.publish(
                bus,
                new Status(
                        snapshot,
                        station.reach(),
                        station.progress(),
                        station.scanning(),
                        station.pausing(),
                        station.secondsLeft()));
    }
}
