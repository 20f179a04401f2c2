package guidetube.loop;

import guidetube.Internal;
import guidetube.control.Ending;
import guidetube.control.Logbook;
import guidetube.control.Machine;
import guidetube.control.RefusalCode;
import guidetube.control.Snapshot;
import guidetube.journal.Entry.OperatorActed;
import guidetube.journal.Entry.OperatorActed.Stage;
import guidetube.journal.Ledger;
import guidetube.loop.Inbox.Request;
import guidetube.plan.Reach;
import guidetube.procedure.CommandName;
import guidetube.procedure.Instruction;
import guidetube.procedure.Station;
import guidetube.procedure.WalkAhead;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs one command at a time, and refuses a second rather than queue it: a command that waits was meant for a machine
 * that has since moved on. Commands are taken only between two cycles. One thread owns the loop.
 */
@Internal
public final class ControlLoop {
    private static final Logger LOG = LoggerFactory.getLogger(ControlLoop.class);

    /** Enough for the longest braking ramp and a write to the disk. */
    private static final int CYCLES_TO_SETTLE = 100;

    /** A command that a crash would lose until so many lines are stored. */
    private record Unstored(long id, long lines) {}

    private final Inbox inbox;
    private final Outbox outbox;
    private final Consumer<ControlLoop> checkpoints;
    private final Logbook logbook;
    private final Machine machine;
    private final Station station;
    private final Queue<Unstored> unstored = new ArrayDeque<>();

    private @Nullable Request running;
    private boolean toldUnderWay;
    private @Nullable Snapshot latest;

    /**
     * Moves nothing.
     *
     * @param ledger holds what the journal has stored, and belongs to the loop from here on
     * @param checkpoints is called wherever the loop's fields hold all of its state: between commands, and between a
     *     scan's shots. It may copy them, and changes nothing.
     */
    public ControlLoop(LoopSettings settings, Ledger ledger, LoopPorts ports, Consumer<ControlLoop> checkpoints) {
        inbox = ports.inbox();
        outbox = ports.outbox();
        this.checkpoints = checkpoints;
        logbook = new Logbook(ports.machine().clock(), ports.journal(), ledger, settings.provenance());
        machine = new Machine(
                settings.setup(),
                ports.machine(),
                logbook,
                ports.stop(),
                this::publish,
                this::betweenCycles,
                defect -> LOG.error("An internal fault", defect));
        station = new Station(
                machine,
                logbook,
                settings.setup(),
                settings.reach(),
                settings.checks(),
                ports.worker(),
                this::offerCheckpoint);
    }

    /** Returns when the inbox has closed, the motor is at rest and the journal is written. A failure halts the swing. */
    public void run() {
        try {
            if (running != null) {
                // Only a loop that was restored from a checkpoint starts with a command under way.
                finish(running, station.resumeScan());
            }
            boolean open = true;
            while (open) {
                open = step();
            }
            settle();
        } catch (RuntimeException | Error fatal) {
            abandon(fatal);
            throw fatal;
        }
    }

    /** Runs the next command to its end, or one idle cycle. Returns false once the inbox has closed. */
    public boolean step() {
        offerCheckpoint();
        Request request = inbox.poll(unstored.isEmpty());
        if (request != null) {
            take(request);
        } else if (inbox.closing()) {
            return false;
        } else {
            station.idle();
        }
        return true;
    }

    /** The last act of a thread that is ending on this failure. */
    public void abandon(Throwable fatal) {
        try {
            machine.abandon(fatal);
        } catch (RuntimeException | Error later) {
            // The halt came first. What failed after it may be the very thing that ended the thread.
            LOG.error("A second failure followed the halt", later);
        }
    }

    public Ledger ledger() {
        return logbook.ledger();
    }

    public boolean allStored() {
        return logbook.allStored();
    }

    /** The tubesheet in use, with the jaw and the site's margins. */
    public Reach reach() {
        return station.reach();
    }

    public WalkAhead walkAhead() {
        return station.walkAhead();
    }

    /** How each command that cannot start now would end. */
    public Map<CommandName, Ending.Declined> refusals() {
        Map<CommandName, Ending.Declined> refusals = station.refusals();
        for (CommandName name : CommandName.values()) {
            if (running != null && name.runsAlone()) {
                refusals.put(name, busyWith(running));
            }
        }
        return refusals;
    }

    private void betweenCycles() {
        if (!toldUnderWay && running != null && latest != null && latest.waitingFor() != null) {
            toldUnderWay = true;
            outbox.underWay(running.id());
        }
        for (Request request = inbox.poll(false); request != null; request = inbox.poll(false)) {
            take(request);
        }
    }

    private void take(Request request) {
        if (!request.instruction().kind().runsAlone()) {
            executeAtOnce(request);
        } else if (running != null) {
            end(request, busyWith(running));
        } else if (request.overdue()) {
            end(request, new Ending.Declined("the control loop was held up, and the command is too old to run"));
        } else {
            running = request;
            toldUnderWay = false;
            finish(request, execute(request));
        }
    }

    private void executeAtOnce(Request request) {
        Ending ending = execute(request);
        if (ending instanceof Ending.Done && request.instruction().kind() == Instruction.Kind.JOURNAL_ONLY) {
            unstored.add(new Unstored(request.id(), logbook.linesWritten()));
            outbox.underWay(request.id());
        } else {
            end(request, ending);
        }
    }

    private Ending execute(Request request) {
        return station.execute(request.instruction(), request.ticket(), () -> inbox.jogKeyHeld(request.id()));
    }

    private static Ending.Declined busyWith(Request running) {
        String activity = running.instruction().name();
        return new Ending.Declined(
                RefusalCode.BUSY.because("the tool is busy: " + activity, Map.of("activity", activity)));
    }

    /** Whoever hears of the end must find a status that shows it. */
    private void finish(Request request, Ending ending) {
        running = null;
        publish(Objects.requireNonNull(latest));
        end(request, ending);
    }

    /** Tells the journal and the sender. A command that took effect at once has its one line already. */
    private void end(Request request, Ending ending) {
        String name = request.instruction().name();
        if (ending instanceof Ending.Declined declined) {
            logbook.write(new OperatorActed(name, Stage.DECLINED, declined.reason()));
        } else if (ending instanceof Ending.Held held) {
            logbook.write(new OperatorActed(name, Stage.HELD, held.fault().cause()));
        } else if (request.instruction().kind().runsAlone()) {
            logbook.write(new OperatorActed(name, Stage.DONE, ""));
        }
        outbox.ended(request.id(), ending);
    }

    private void publish(Snapshot snapshot) {
        latest = snapshot;
        outbox.publish(new LoopStatus(
                snapshot, station.progress(), station.scanning(), station.pausing(), station.secondsLeft()));
        while (!unstored.isEmpty() && unstored.element().lines() <= logbook.linesStored()) {
            outbox.ended(unstored.remove().id(), new Ending.Done());
        }
    }

    private void offerCheckpoint() {
        checkpoints.accept(this);
    }

    private void settle() {
        for (int i = 0;
                i < CYCLES_TO_SETTLE && latest != null && (latest.swing().moving() || !allStored());
                i++) {
            station.idle();
        }
    }
}
