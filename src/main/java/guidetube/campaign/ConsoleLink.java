package guidetube.campaign;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import guidetube.application.ServiceLink;
import guidetube.application.Workers;
import guidetube.control.Clock;
import guidetube.control.Ending;
import guidetube.control.StopFlag;
import guidetube.loop.Inbox;
import guidetube.loop.LoopStatus;
import guidetube.loop.Outbox;
import guidetube.procedure.Command;
import guidetube.service.Operation;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Joins the application to the control loop, on the trial's one thread: what the event bus is to the service. */
final class ConsoleLink implements ServiceLink, Inbox, Outbox {
    private static final Workers AT_ONCE = new Workers() {
        @Override
        public <T> Future<T> run(Callable<T> work) {
            try {
                return Future.succeededFuture(work.call());
            } catch (Exception e) {
                return Future.failedFuture(e);
            }
        }
    };

    private static final class Sender {
        final Command command;
        final Promise<Operation> answer = Promise.promise();
        Consumer<Ending> whenEnded = ending -> {};

        Sender(Command command) {
            this.command = command;
        }
    }

    private final OperatorConsole console;
    private final Clock clock;
    private final Queue<Runnable> dueActions = new ArrayDeque<>();
    private final Queue<Request> requests = new ArrayDeque<>();
    private final Map<Long, Sender> senders = new HashMap<>();
    private long lastId;
    private boolean polling;

    ConsoleLink(OperatorConsole console, Clock clock) {
        this.console = console;
        this.clock = clock;
    }

    /** What was sent to a host that has died is lost. */
    void reset() {
        dueActions.clear();
        requests.clear();
        senders.clear();
        polling = false;
    }

    /** Has something done when the loop next looks for a command. */
    void soon(Runnable action) {
        dueActions.add(action);
    }

    /** Follows the latest command. Unless the loop is already looking for one, runs it until it has taken this one. */
    void follow(Consumer<Ending> whenEnded) {
        sender(lastId).whenEnded = whenEnded;
        while (!polling && !requests.isEmpty()) {
            console.host().loop.step();
        }
    }

    @Override
    @CanIgnoreReturnValue
    public Future<Operation> submit(Command command, long ticket) {
        var sender = new Sender(command);
        senders.put(++lastId, sender);
        requests.add(new Request(lastId, command.instruction(), ticket, false));
        return sender.answer.future();
    }

    @Override
    public StopFlag stop() {
        return console.host().stop;
    }

    @Override
    public long nanoTime() {
        return clock.nanos();
    }

    @Override
    public Workers workers(String name, int threads, int mostWaiting) {
        return AT_ONCE;
    }

    @Override
    public @Nullable Request poll(boolean mayWait) {
        polling = true;
        while (requests.isEmpty() && !dueActions.isEmpty()) {
            dueActions.remove().run();
        }
        polling = false;
        return requests.poll();
    }

    @Override
    public boolean jogKeyHeld(long id) {
        return sender(id).command.jogKeyHeld();
    }

    @Override
    public boolean closing() {
        return false;
    }

    @Override
    public void publish(LoopStatus status) {
        console.show(status);
    }

    @Override
    public void underWay(long id) {
        tell(id, sender(id), null);
    }

    @Override
    public void ended(long id, Ending ending) {
        Sender sender = senders.remove(id);
        // A crashed host may still finish a write as it halts, with nobody left to hear of it.
        if (sender != null) {
            tell(id, sender, ending);
            sender.whenEnded.accept(ending);
        }
    }

    private void tell(long id, Sender sender, @Nullable Ending ending) {
        var operation = new Operation(id, sender.command.name(), ending);
        sender.answer.tryComplete(operation);
        console.desk().onOperation(operation);
    }

    private Sender sender(long id) {
        return Objects.requireNonNull(senders.get(id));
    }
}
