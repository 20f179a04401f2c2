package guidetube.campaign;

import guidetube.control.Ending;
import guidetube.control.Snapshot;
import guidetube.loop.ControlLoop;
import guidetube.loop.Inbox;
import guidetube.loop.LoopStatus;
import guidetube.loop.Outbox;
import guidetube.procedure.Command;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The control loop's inbox and outbox, on the trial's one thread: what the event bus is to the service. */
final class ConsoleLink implements Inbox, Outbox {
    private record Sender(Command command, Consumer<Ending> whenEnded) {}

    private final Consumer<Snapshot> screen;
    private final Queue<Runnable> dueActions = new ArrayDeque<>();
    private final Queue<Request> requests = new ArrayDeque<>();
    private final Map<Long, Sender> senders = new HashMap<>();
    private long lastId;
    private boolean polling;

    ConsoleLink(Consumer<Snapshot> screen) {
        this.screen = screen;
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

    /** Unless the loop is already looking for a command, runs it until it has taken this one. */
    void send(ControlLoop loop, Command command, long ticket, Consumer<Ending> whenEnded) {
        senders.put(++lastId, new Sender(command, whenEnded));
        requests.add(new Request(lastId, command.instruction(), ticket, false));
        while (!polling && !requests.isEmpty()) {
            loop.step();
        }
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
        return Objects.requireNonNull(senders.get(id)).command.jogKeyHeld();
    }

    @Override
    public boolean closing() {
        return false;
    }

    @Override
    public void publish(LoopStatus status) {
        screen.accept(status.machine());
    }

    @Override
    public void underWay(long id) {
        // The scripted operator waits for each command's end.
    }

    @Override
    public void ended(long id, Ending ending) {
        Sender sender = senders.remove(id);
        // A crashed host may still finish a write as it halts, with nobody left to hear of it.
        if (sender != null) {
            sender.whenEnded.accept(ending);
        }
    }
}
